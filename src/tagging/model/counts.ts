import type { Knowledge } from '../knowledge';
import { Casing } from '../lexicon/vocabulary';
import { damagedModel } from './container';

export interface SavedCounts {
  words: string[];
  /** Four numbers an entry: the word's index, whether it opens a sentence, a tag and its count. */
  wordCounts: Int32Array;
  trigramCounts: Int32Array;
}

export function saveCounts({ vocabulary, lexicon, transitions }: Knowledge): SavedCounts {
  const words: string[] = [];
  const wordCounts: number[] = [];
  for (const word of vocabulary.words) {
    if (lexicon.byWord.total(word.id) === 0) continue;
    const opens = word.casing === Casing.opening ? 1 : 0;
    for (const { tag, count } of lexicon.byWord.entries(word.id)) wordCounts.push(words.length, opens, tag, count);
    words.push(word.key);
  }
  return { words, wordCounts: Int32Array.from(wordCounts), trigramCounts: transitions.counts() };
}

export function restoreCounts(knowledge: Knowledge, { words, wordCounts, trigramCounts }: SavedCounts): void {
  const checked = (value: number, least: number, limit: number): number => {
    if (!(value >= least && value < limit)) throw damagedModel();
    return value;
  };
  const { size } = knowledge.tags;
  for (let at = 0; at < wordCounts.length; at += 4) {
    const word = knowledge.vocabulary.word(words[checked(wordCounts[at], 0, words.length)], wordCounts[at + 1] === 1);
    knowledge.countWord(word, checked(wordCounts[at + 2], 1, size), checked(wordCounts[at + 3], 1, Infinity));
  }
  for (let at = 0; at < trigramCounts.length; at += 4) {
    const [first, second, third] = [0, 1, 2].map((place) => checked(trigramCounts[at + place], 0, size));
    knowledge.transitions.add(first, second, third, checked(trigramCounts[at + 3], 1, Infinity));
  }
}
