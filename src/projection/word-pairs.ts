import { foldedKeyIn } from '../corpus/key';
import type { BilingualEntry } from '../corpus/word-lists';
import type { ProjectedToken, SentencePair } from './bitext';

const HAS_LETTER = /\p{L}/u;

// No tuning of these constants is on record: take them as set by judgement.

/** A translation that has less than this share of its word's links is noise. */
const LEAST_SHARE = 0.1;
/** So is a rare word's link to a word that nearly every sentence has. */
const LEAST_DICE = 0.03;

/** A line of the learned dictionary. Both words are in lower case. */
export interface WordPair {
  word: string;
  translation: string;
  /** How often the two were linked. */
  links: number;
  /** Twice the sentence pairs that hold both, over those that hold the word plus those that hold the translation. */
  dice: number;
}

function folded(text: readonly (readonly string[])[]): string[][] {
  const foldedKey = foldedKeyIn(text, (forms) => forms);
  return text.map((forms) => forms.map(foldedKey));
}

function sentencesByWord(sentences: readonly (readonly string[])[]): Map<string, Set<number>> {
  const byWord = new Map<string, Set<number>>();
  sentences.forEach((words, sentence) => {
    for (const word of words) byWord.set(word, (byWord.get(word) ?? new Set<number>()).add(sentence));
  });
  return byWord;
}

function cooccurrenceDice(first = new Set<number>(), second = new Set<number>()): number {
  const [fewer, more] = first.size < second.size ? [first, second] : [second, first];
  return (2 * [...fewer].filter((sentence) => more.has(sentence)).length) / (first.size + second.size);
}

/** The words that were linked, most often linked first. */
export function wordPairs(pairs: readonly SentencePair[], projected: readonly ProjectedToken[][]): WordPair[] {
  const targets = folded(pairs.map(({ forms }) => forms));
  const sources = folded(pairs.map(({ source }) => source.forms));
  const linked = new Map<string, Map<string, number>>();
  projected.forEach((tokens, sentence) => {
    tokens.forEach(({ link }, position) => {
      if (link.source === undefined) return;
      const word = targets[sentence][position];
      const translation = sources[sentence][link.source];
      if (!HAS_LETTER.test(word) || !HAS_LETTER.test(translation)) return;
      const counts = linked.get(word) ?? new Map<string, number>();
      linked.set(word, counts.set(translation, (counts.get(translation) ?? 0) + 1));
    });
  });

  const inTargets = sentencesByWord(targets);
  const inSources = sentencesByWord(sources);
  const found = [...linked].flatMap(([word, counts]) => {
    const total = [...counts.values()].reduce((sum, count) => sum + count);
    return [...counts]
      .filter(([, links]) => links >= total * LEAST_SHARE)
      .map(([translation, links]) => {
        return { word, translation, links, dice: cooccurrenceDice(inTargets.get(word), inSources.get(translation)) };
      });
  });
  return found
    .filter((pair) => pair.dice >= LEAST_DICE)
    .sort((first, second) => second.links - first.links || second.dice - first.dice);
}

/** The pairs as a bilingual dictionary, to export or to give to the next projection. */
export function toDictionary(pairs: readonly WordPair[]): BilingualEntry[] {
  const byWord = new Map<string, string[]>();
  for (const { word, translation } of pairs) byWord.set(word, [...(byWord.get(word) ?? []), translation]);
  return [...byWord].map(([word, translations]) => ({ word, translations }));
}
