import type { WordShape } from '../../rules/pattern';
import { cautiousShare, commonAffixes, type Affix } from './affixes';
import type { WordType } from './word-types';

export interface Candidate extends WordShape {
  /** The indexes of the word types that have the shape. */
  words: number[];
  /** Those that are plainly made of the affix and a stem, and so make the best examples. */
  clearWords?: ReadonlySet<number>;
  /** Its prefix is one letter that does not look like a morpheme. */
  isInitial?: boolean;
  /** Its gain is multiplied by this, so that of two shapes that do about as well, the more natural is chosen. */
  preference: number;
}

/** In code units. */
const LONGEST_HALF = 4;
const SHORTEST_CORE = 3;

// Set by reading the patterns of the benchmark sets' training files, and checked on their development files.
const PLAUSIBILITY_POWER = 0.7;
/** Below this plausibility one letter may be only a word's initial: Indonesian k-, unlike Swahili i-. */
const LEAST_FOR_ONE_LETTER = 0.15;
/** A prefix and a suffix that merely occur together, and a circumfix that goes around known words. */
const PAIR_PREFERENCE = 0.8;
const CIRCUMFIX_PREFERENCE = 1.3;
const NO_CAPITAL_PREFERENCE = 0.9;
/** Names share their ends by accident. */
const CAPITAL_PREFERENCE = 0.5;

const ANY_WORD = { prefix: '', suffix: '', capitalised: null };

function isInitial({ text, plausibility }: Affix): boolean {
  return [...text].length === 1 && plausibility < LEAST_FOR_ONE_LETTER;
}

function wordsBySuffix(prefix: Affix, suffixesOf: readonly Affix[][]): Map<Affix, number[]> {
  const bySuffix = new Map<Affix, number[]>();
  for (const word of prefix.words) {
    for (const suffix of suffixesOf[word]) {
      const words = bySuffix.get(suffix);
      if (words) words.push(word);
      else bySuffix.set(suffix, [word]);
    }
  }
  return bySuffix;
}

function circumfixes(prefixes: Affix[], suffixes: Affix[], keys: readonly string[], fewest: number): Candidate[] {
  const known = new Set(keys);
  const isHalf = ({ text }: Affix): boolean => text.length <= LONGEST_HALF;
  const suffixesOf = keys.map((): Affix[] => []);
  for (const suffix of suffixes.filter(isHalf)) for (const word of suffix.words) suffixesOf[word].push(suffix);
  return prefixes
    .filter((prefix) => isHalf(prefix) && !isInitial(prefix))
    .flatMap((prefix) =>
      [...wordsBySuffix(prefix, suffixesOf)]
        .filter(([, words]) => words.length >= fewest)
        .map(([suffix, words]) => {
          const coreOf = (word: number): string => keys[word].slice(prefix.text.length, -suffix.text.length);
          const clearWords = new Set(
            words.filter((word) => coreOf(word).length >= SHORTEST_CORE && known.has(coreOf(word))),
          );
          const preference = Math.max(
            PAIR_PREFERENCE * Math.min(prefix.plausibility, suffix.plausibility) ** PLAUSIBILITY_POWER,
            CIRCUMFIX_PREFERENCE * cautiousShare(clearWords.size, words.length) ** PLAUSIBILITY_POWER,
          );
          return {
            ...ANY_WORD,
            prefix: prefix.text,
            suffix: suffix.text,
            words,
            clearWords,
            preference,
          };
        }),
    );
}

/** Every shape that at least `fewest` of the word types have. */
export function candidateShapes(types: readonly WordType[], fewest: number): Candidate[] {
  const keys = types.map(({ key }) => key);
  const [prefixes, suffixes] = [commonAffixes('prefix', keys, fewest), commonAffixes('suffix', keys, fewest)];
  const single = (side: 'prefix' | 'suffix', { text, words, clearWords, plausibility }: Affix): Candidate => ({
    ...ANY_WORD,
    [side]: text,
    words,
    clearWords,
    preference: plausibility ** PLAUSIBILITY_POWER,
  });
  const cased = (shape: Candidate, capitalised: boolean, factor: number): Candidate => ({
    ...shape,
    capitalised,
    words: shape.words.filter((word) => types[word].capitalised === capitalised),
    preference: shape.preference * factor,
  });
  const affixed = [
    ...prefixes.map((prefix) => ({ ...single('prefix', prefix), isInitial: isInitial(prefix) })),
    ...suffixes.map((suffix) => single('suffix', suffix)),
    ...circumfixes(prefixes, suffixes, keys, fewest),
  ];
  return [
    cased({ ...ANY_WORD, words: [...types.keys()], preference: 1 }, true, 1),
    ...affixed.flatMap((shape) => {
      const narrower = [cased(shape, false, NO_CAPITAL_PREFERENCE), cased(shape, true, CAPITAL_PREFERENCE)];
      return [shape, ...narrower.filter(({ words }) => words.length < shape.words.length)];
    }),
  ].filter(({ words }) => words.length >= fewest);
}
