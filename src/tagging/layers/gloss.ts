import { likeliestFirst, type LayerDefinition, type Predictor } from './predictor';
import type { Sources } from './sources';
import { Tally, totalOf } from './tally';
import type { ValueChoice } from './types';
import { howOften, quoted } from './wording';
import type { LayerWord } from './words';

/** The weight, in uses, of the chance that a word has a gloss that it has not had before. */
const UNSEEN = 0.1;

const NO_GLOSSES: ReadonlyMap<string, number> = new Map();

/** A place to look a gloss up: the uses of a key in the goal corpus, or the dictionary's entries for a word. */
type Lookup = { trust: number; reason(word: LayerWord, often: string): string } & (
  | { isForEmpty?: true; keyOf(word: LayerWord): string | undefined }
  | { entriesOf(word: LayerWord, sources: Sources): readonly { gloss?: string }[] }
);

/** In the order in which they are tried. `trust` is an estimate, not tuned: a lemma's gloss may miss the inflection. */
const LOOKUPS: Lookup[] = [
  {
    trust: 1,
    keyOf: ({ spelling, tag, lemma, features }) =>
      lemma || features ? [spelling.folded, tag, lemma, features].join('\t') : undefined,
    reason: ({ spelling, tag }, often) =>
      `As ${tag}, analysed as here, ${quoted(spelling.form)} has had this gloss ${often}.`,
  },
  {
    trust: 0.98,
    keyOf: ({ spelling, tag }) => `${spelling.folded}\t${tag}`,
    reason: ({ spelling, tag }, often) => `As ${tag}, ${quoted(spelling.form)} has had this gloss ${often}.`,
  },
  {
    trust: 0.9,
    keyOf: ({ tag, lemma, features }) => (lemma && features ? [lemma, tag, features].join('\t') : undefined),
    reason: ({ lemma = '' }, often) => `Forms of ${quoted(lemma)} with these features have had this gloss ${often}.`,
  },
  {
    trust: 0.7,
    keyOf: ({ tag, lemma }) => (lemma ? `${lemma}\t${tag}` : undefined),
    reason: ({ lemma = '' }, often) => `Other forms of ${quoted(lemma)} have had this gloss ${often}.`,
  },
  {
    trust: 0.9,
    entriesOf: ({ spelling, tag }, sources) => sources.entriesOf(spelling.folded, tag),
    reason: () => 'The dictionary gives this gloss.',
  },
  {
    trust: 0.7,
    entriesOf: ({ lemma, tag }, sources) => (lemma ? sources.entriesOfLemma(lemma, tag) : []),
    reason: ({ lemma = '' }) => `The dictionary gives this gloss for ${quoted(lemma)}.`,
  },
  {
    trust: 0.6,
    entriesOf: (word, sources) =>
      sources.analysesOf(word).flatMap(({ root }) => sources.entriesOfLemma(root, word.tag)),
    reason: () => 'The dictionary gives this gloss for the root that the affix rules lead to.',
  },
  {
    trust: 0.5,
    keyOf: ({ spelling }) => spelling.folded,
    reason: ({ spelling }, often) => `With other tags, ${quoted(spelling.form)} has had this gloss ${often}.`,
  },
  {
    trust: 0.5,
    entriesOf: ({ spelling }, sources) => sources.allEntriesOf(spelling.folded),
    reason: () => 'The dictionary gives this gloss, but with another tag.',
  },
  // Last, because words are often approved unglossed for the time being, which must not hide a gloss given elsewhere.
  {
    trust: 0.95,
    isForEmpty: true,
    keyOf: ({ spelling, tag }) => `${spelling.folded}\t${tag}`,
    reason: ({ spelling, tag }, often) => `As ${tag}, ${quoted(spelling.form)} has been left without a gloss ${often}.`,
  },
];

/** Offers only glosses that the linguist has given, in the corpus or the dictionary. */
class GlossPredictor implements Predictor {
  private readonly tallies = LOOKUPS.map(() => new Tally<string, string>());

  constructor(private readonly sources: Sources) {}

  count(word: LayerWord, amount: number): void {
    LOOKUPS.forEach((lookup, index) => {
      const key =
        'keyOf' in lookup && (lookup.isForEmpty ?? false) === (word.gloss === '') ? lookup.keyOf(word) : undefined;
      if (key !== undefined) this.tallies[index].add(key, word.gloss ?? '', amount);
    });
  }

  /** Each look-up shares out the belief that those before it have left, and its glosses come after theirs. */
  rank(words: readonly LayerWord[]): ValueChoice[][] {
    return words.map((word) => {
      const choices: ValueChoice[] = [];
      let left = 1;
      for (const [index, { trust }] of LOOKUPS.entries()) {
        const glosses = this.glossesOf(word, index);
        const share = (left * trust) / (totalOf(glosses) + UNSEEN);
        const further = [...glosses].filter(([value]) => !choices.some((choice) => choice.value === value));
        const ranked = likeliestFirst(further.map(([value, count]) => ({ value, probability: count * share })));
        for (const { value, probability } of ranked) {
          choices.push({ value, probability: Math.min(probability, choices.at(-1)?.probability ?? 1) });
          left -= probability;
        }
      }
      return choices;
    });
  }

  explain(words: readonly LayerWord[], position: number, gloss: string): string {
    const word = words[position];
    const index = LOOKUPS.findIndex((_, tried) => this.glossesOf(word, tried).has(gloss));
    const glosses = this.glossesOf(word, index);
    return LOOKUPS[index].reason(word, howOften(glosses.get(gloss) ?? 0, totalOf(glosses)));
  }

  private glossesOf(word: LayerWord, index: number): ReadonlyMap<string, number> {
    const lookup = LOOKUPS[index];
    if ('entriesOf' in lookup) {
      const glosses = new Set(lookup.entriesOf(word, this.sources).flatMap(({ gloss }) => gloss || []));
      // A dictionary puts the main sense first.
      return new Map([...glosses].map((gloss, rank) => [gloss, 1 / (rank + 1)]));
    }
    const key = lookup.keyOf(word);
    return key === undefined ? NO_GLOSSES : this.tallies[index].of(key);
  }
}

export const GLOSS: LayerDefinition = {
  name: 'gloss',
  passes: 0,
  nothingKnown: 'Neither this word nor its lemma has been glossed, and the dictionary has no gloss for it.',
  create: (sources) => new GlossPredictor(sources),
};
