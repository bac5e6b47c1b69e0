import { foldedKeyIn, isCapitalised } from '../../corpus/key';
import type { TaggedSentence } from '../../corpus/sentence';

/** A spelling that has a letter. With and without a capital, it is two types. */
export interface WordType {
  /** As first seen. */
  form: string;
  key: string;
  capitalised: boolean;
  count: number;
  tags: Map<string, number>;
  commonestTag: string;
  /** The first and the last sentence that has it. */
  first: number;
  last: number;
}

const LETTER = /\p{L}/u;

// Tuned on the development files and on folds of the training files of the eleven benchmark sets.
/** A word whose uses all lie within this share of the corpus would have been new to a tagger without that part. */
const LOCAL_SPAN = 0.05;
const COUNT_POWER = 0.3;
/** How much of a word's weight is the mean of the words with its tag. */
const TAG_SHARE = 0.8;
/** A capitalised word that is also seen in lower case mostly just opens a sentence. */
const OPENER_WEIGHT = 0.5;

/** Commonest first. Words whose tag is empty are left out. */
export function wordTypes(corpus: readonly TaggedSentence[]): WordType[] {
  const keyOf = foldedKeyIn(corpus, ({ forms }) => forms);
  const types = new Map<string, WordType>();
  corpus.forEach(({ forms, tags }, sentence) => {
    forms.forEach((form, at) => {
      const tag = tags[at];
      if (!tag || !LETTER.test(form)) return;
      const [key, capitalised] = [keyOf(form), isCapitalised(form)];
      const name = `${Number(capitalised)}${key}`;
      let type = types.get(name);
      if (!type) {
        type = { form, key, capitalised, count: 0, tags: new Map(), commonestTag: tag, first: sentence, last: 0 };
        types.set(name, type);
      }
      const count = (type.tags.get(tag) ?? 0) + 1;
      type.count += 1;
      type.last = sentence;
      type.tags.set(tag, count);
      if (count > (type.tags.get(type.commonestTag) ?? 0)) type.commonestTag = tag;
    });
  });
  return [...types.values()].sort((one, other) => other.count - one.count);
}

/** How much each type resembles the words that a tagger will not know. The mean is 1. */
export function newWordWeights(types: readonly WordType[], sentenceCount: number): number[] {
  const classOf = ({ capitalised, commonestTag }: WordType): string => `${Number(capitalised)}${commonestTag}`;
  const own = types.map(({ first, last, count }) =>
    last - first <= LOCAL_SPAN * sentenceCount ? count ** COUNT_POWER : 0,
  );
  const classes = new Map<string, { sum: number; size: number }>();
  types.forEach((type, at) => {
    const { sum, size } = classes.get(classOf(type)) ?? { sum: 0.5, size: 1 };
    classes.set(classOf(type), { sum: sum + own[at], size: size + 1 });
  });
  const lowerCased = new Set(types.filter(({ capitalised }) => !capitalised).map(({ key }) => key));
  const weights = types.map((type, at) => {
    const { sum, size } = classes.get(classOf(type)) ?? { sum: 0, size: 1 };
    const weight = (1 - TAG_SHARE) * own[at] + (TAG_SHARE * sum) / size;
    return type.capitalised && lowerCased.has(type.key) ? weight * OPENER_WEIGHT : weight;
  });
  const mean = weights.reduce((sum, weight) => sum + weight, 0) / weights.length;
  return weights.map((weight) => weight / mean);
}
