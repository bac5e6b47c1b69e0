import { likeliestFirst, type LayerDefinition, type Predictor } from './predictor';
import type { Sources } from './sources';
import { Tally, totalOf } from './tally';
import type { ValueChoice } from './types';
import { howOften, quoted } from './wording';
import type { LayerWord } from './words';

/** The weight, in uses, of the chance that a word has a gloss that it has not had before. */
const UNSEEN = 0.1;

/** A place to look a gloss up: the words of the goal corpus that are alike in some ways, or the dictionary's entries for a word. */
type Lookup = { trust: number; reason(word: LayerWord, often: string): string } & (
  | { among: 'form' | 'lemma'; isForEmpty?: true; areAlike(word: LayerWord, other: LayerWord): boolean }
  | { entriesOf(word: LayerWord, sources: Sources): readonly { gloss?: string }[] }
);

const haveSameTag = (word: LayerWord, other: LayerWord): boolean => word.tag === other.tag;

function haveSameAnalysis({ tag, lemma = '', features = '' }: LayerWord, other: LayerWord): boolean {
  return tag === other.tag && lemma === (other.lemma ?? '') && features === (other.features ?? '');
}

/** In the order in which they are tried. `trust` is an estimate, not tuned: a lemma's gloss may miss the inflection. */
const LOOKUPS: Lookup[] = [
  {
    trust: 1,
    among: 'form',
    areAlike: (word, other) => Boolean(word.lemma || word.features) && haveSameAnalysis(word, other),
    reason: ({ spelling, tag }, often) =>
      `As ${tag}, analysed as here, ${quoted(spelling.form)} has had this gloss ${often}.`,
  },
  {
    trust: 0.98,
    among: 'form',
    areAlike: haveSameTag,
    reason: ({ spelling, tag }, often) => `As ${tag}, ${quoted(spelling.form)} has had this gloss ${often}.`,
  },
  {
    trust: 0.9,
    among: 'lemma',
    areAlike: (word, other) => Boolean(word.features) && haveSameAnalysis(word, other),
    reason: ({ lemma = '' }, often) => `Forms of ${quoted(lemma)} with these features have had this gloss ${often}.`,
  },
  {
    trust: 0.7,
    among: 'lemma',
    areAlike: haveSameTag,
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
    among: 'form',
    areAlike: () => true,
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
    among: 'form',
    areAlike: haveSameTag,
    reason: ({ spelling, tag }, often) => `As ${tag}, ${quoted(spelling.form)} has been left without a gloss ${often}.`,
  },
];

/** Offers only glosses that the linguist has given, in the corpus or the dictionary. */
class GlossPredictor implements Predictor {
  /** The uses of the words that have a value, by folded form and by lemma. */
  private readonly words = { form: new Tally<string, LayerWord>(), lemma: new Tally<string, LayerWord>() };

  constructor(private readonly sources: Sources) {}

  count(word: LayerWord, amount: number): void {
    this.words.form.add(word.spelling.folded, word, amount);
    if (word.lemma) this.words.lemma.add(word.lemma, word, amount);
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
    const glosses = new Map<string, number>();
    const key = lookup.among === 'form' ? word.spelling.folded : (word.lemma ?? '');
    for (const [other, uses] of this.words[lookup.among].of(key)) {
      const { gloss = '' } = other;
      if ((lookup.isForEmpty ?? false) !== (gloss === '') || !lookup.areAlike(word, other)) continue;
      glosses.set(gloss, (glosses.get(gloss) ?? 0) + uses);
    }
    return glosses;
  }
}

export const GLOSS: LayerDefinition = {
  name: 'gloss',
  passes: 0,
  nothingKnown: 'Neither this word nor its lemma has been glossed, and the dictionary has no gloss for it.',
  create: (sources) => new GlossPredictor(sources),
};
