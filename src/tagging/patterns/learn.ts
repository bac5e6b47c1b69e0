import type { TaggedSentence } from '../../corpus/sentence';
import type { Pattern, WordShape } from '../../rules/pattern';
import { candidateShapes } from './candidates';
import { selectPatterns, type Choice } from './select';
import { newWordWeights, wordTypes, type WordType } from './word-types';

const MOST_PATTERNS = 40;
const MOST_EXAMPLES = 6;

/** How many word types must have a shape: 12 on the benchmark sets, fewer in a small corpus, more in a large. */
function fewestTypes(typeCount: number): number {
  return Math.round(Math.max(6, Math.min(12, typeCount / 150), typeCount / 800));
}

/** The patterns with the most words first, except that two which give one word different tags keep their order. */
function largestFirst(list: readonly Choice[]): Choice[] {
  const wordsOf = new Map(list.map((choice) => [choice, new Set(choice.shape.words)]));
  const compete = (one: Choice, other: Choice): boolean =>
    one.tag !== other.tag && one.shape.words.some((word) => wordsOf.get(other)?.has(word));
  const [waiting, ordered]: Choice[][] = [[...list], []];
  while (waiting.length > 0) {
    const free = waiting.filter((choice, at) => !waiting.slice(0, at).some((earlier) => compete(earlier, choice)));
    const largest = free.reduce((best, choice) =>
      choice.shape.words.length > best.shape.words.length ? choice : best,
    );
    ordered.push(...waiting.splice(waiting.indexOf(largest), 1));
  }
  return ordered;
}

/** A word is named once, with a capital or without. */
function firstFew(types: readonly WordType[]): WordType[] {
  const first = types.slice(0, 2 * MOST_EXAMPLES);
  return first.filter((type) => first.find(({ key }) => key === type.key) === type).slice(0, MOST_EXAMPLES);
}

function withCounts(list: readonly Choice[], types: readonly WordType[]): Pattern[] {
  const taken = new Set<number>();
  return list.flatMap(({ shape: { prefix, suffix, capitalised, words, clearWords }, tag }) => {
    const reached = words.filter((word) => !taken.has(word)).map((word) => types[word]);
    const right = reached.filter(({ commonestTag }) => commonestTag === tag);
    const wrong = reached.filter(({ commonestTag }) => commonestTag !== tag);
    if (right.length <= wrong.length) return [];
    const clear = new Set([...(clearWords ?? [])].map((word) => types[word]));
    const clearFirst = right.toSorted((one, other) => Number(clear.has(other)) - Number(clear.has(one)));
    for (const word of words) taken.add(word);
    return {
      prefix,
      suffix,
      capitalised,
      tag,
      types: reached.length,
      precision: right.length / reached.length,
      examples: firstFew(clearFirst).map(({ form }) => form),
      exceptions: firstFew(wrong).map(({ form, commonestTag }) => ({ word: form, tag: commonestTag })),
    };
  });
}

/**
 * The prefixes, suffixes, circumfixes and capitals that predict a new word's tag, in the order in which to try them.
 * A rejected pattern is left out after the choice is made, so that no near copy takes its place.
 */
export function learnPatterns(
  corpus: readonly TaggedSentence[],
  isRejected?: (pattern: WordShape & { tag: string }) => boolean,
): Pattern[] {
  const types = wordTypes(corpus);
  const weights = newWordWeights(types, corpus.length);
  const chosen = selectPatterns(candidateShapes(types, fewestTypes(types.length)), { types, weights }, MOST_PATTERNS);
  return withCounts(largestFirst(chosen.filter(({ shape, tag }) => !isRejected?.({ ...shape, tag }))), types);
}
