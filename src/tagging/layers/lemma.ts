import { composedLike, lemmaKey } from './casing';
import { LemmaCounts } from './lemma-counts';
import { LemmaQuestion, type Candidate } from './lemma-question';
import { lemmaReason } from './lemma-reason';
import { likeliestFirst, type LayerDefinition, type Predictor, type Trained } from './predictor';
import { Ranker, type GradientStep } from './ranker';
import type { Sources } from './sources';
import type { ValueChoice } from './types';
import type { LayerWord } from './words';

/** Tuned on folds of the Hungarian, Wolof and Gaelic training files, like the constants below. */
const RATES = { part: 0.12, whole: 0.1, clue: 0.25, kept: 0.85, temperature: 1 };
const PASSES = 3;
/** A form that has had one lemma this often, and no other, is simply looked up. */
const SETTLED = 3;
/** Divided by the uses of such a form, the chance that its next use has another lemma. */
const SURPRISE = 0.03;

/** Looks a known form up, and ranks for a new one the edit scripts that other words with its tag have taken. */
class LemmaPredictor implements Predictor {
  private readonly counts: LemmaCounts;
  private readonly ranker: Ranker;

  constructor(
    private readonly sources: Sources,
    trained: Trained,
  ) {
    this.counts = new LemmaCounts(trained);
    this.ranker = new Ranker(trained.weights, RATES);
  }

  count(word: LayerWord, amount: number): void {
    this.counts.add(word, amount);
  }

  prepareStep(words: readonly LayerWord[]): GradientStep {
    const asked = words.flatMap((word, position) => {
      if (word.lemma === undefined || this.settled(word)) return [];
      const { candidates, question } = this.ask(words, position);
      const key = lemmaKey(word.lemma);
      const right = [...candidates.keys()].filter((index) => candidates[index].key === key);
      return { question, right: right.length > 0 ? right : [candidates.length] };
    });
    return this.ranker.prepareStep(asked);
  }

  rank(words: readonly LayerWord[]): ValueChoice[][] {
    return words.map((word, position) => {
      const settled = this.settled(word);
      if (settled) return [settled];
      const { candidates, question } = this.ask(words, position);
      const probabilities = this.ranker.rank(question);
      const choices = new Map<string, ValueChoice>();
      candidates.forEach((candidate, index) => {
        if (probabilities[index] === 0) return;
        const choice = choices.get(candidate.key) ?? { value: this.spell(candidate, word), probability: 0 };
        choice.probability += probabilities[index];
        choices.set(candidate.key, choice);
      });
      return likeliestFirst([...choices.values()]);
    });
  }

  explain(words: readonly LayerWord[], position: number, lemma: string): string {
    const { candidates } = this.ask(words, position);
    const scripts = candidates.flatMap(({ key, script }) => (script && key === lemmaKey(lemma) ? script : []));
    return lemmaReason(this.counts, this.sources, words[position], lemma, scripts);
  }

  private ask(words: readonly LayerWord[], position: number): LemmaQuestion {
    return new LemmaQuestion(this.counts, this.sources, words, position);
  }

  /** A known lemma keeps the spelling that the linguist gave it. */
  private spell({ key, lemma, edited = '' }: Candidate, { spelling }: LayerWord): string {
    const known = [...this.counts.byLemma.of(key).keys()].map((pairing) => pairing.lemma);
    return lemma ?? known.sort().at(0) ?? composedLike(spelling.form, edited);
  }

  private settled({ spelling, tag }: LayerWord): ValueChoice | undefined {
    let value: string | undefined;
    let uses = 0;
    for (const [pairing, count] of this.counts.byForm.of(spelling.folded)) {
      if (pairing.tag !== tag) continue;
      if (value !== undefined && pairing.lemma !== value) return undefined;
      value = pairing.lemma;
      if (pairing.form === spelling.form) uses += count;
    }
    return value !== undefined && uses >= SETTLED ? { value, probability: 1 - SURPRISE / uses } : undefined;
  }
}

export const LEMMA: LayerDefinition = {
  name: 'lemma',
  passes: PASSES,
  hearsRivalTag: true,
  nothingKnown: 'There is nothing to go by yet.',
  create: (sources, trained) => new LemmaPredictor(sources, trained),
};
