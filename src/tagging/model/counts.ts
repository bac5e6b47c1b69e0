import { NO_TAG } from '../lexicon/tags';
import { Casing } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';
import { Interner } from '../tables/interner';
import { damagedModel, inRange } from './container';
import type { Model } from './model';
import { checked, texts, type Section } from './sections';

const NUMBERS_PER_STEP = 8000;

/**
 * The JSON is the list of words, which leaves out those that the tagger has only been asked to tag. The arrays give a
 * word by its place in that list. Their entries are:
 * - word counts: a word, whether it opens a sentence, a tag and its count
 * - trigram counts: three tags and their count
 * - word pairs: left word and right word
 * - corrections: word and tag
 * - other uses: word, tag and count
 */
export function saveCounts({ statistics, corrections, otherUses }: Model): Section {
  const { vocabulary, lexicon, transitions, pairs } = statistics;
  const words = new Interner();
  const places = new Int32Array(vocabulary.spellings.size).fill(NO_WORD);
  const placeOf = (spelling: number): number => {
    if (spelling === NO_WORD) return NO_WORD;
    if (places[spelling] === NO_WORD) places[spelling] = words.intern(vocabulary.spellings.name(spelling));
    return places[spelling];
  };
  const wordCounts: number[] = [];
  for (const word of vocabulary.words) {
    const opens = word.casing === Casing.opening ? 1 : 0;
    for (const { tag, count } of lexicon.byWord.entries(word.id))
      wordCounts.push(placeOf(word.keyId), opens, tag, count);
  }
  const pooled: number[] = [];
  for (let spelling = 0; spelling < places.length; spelling++) {
    for (const { tag, count } of otherUses.counts.entries(spelling)) pooled.push(placeOf(spelling), tag, count);
  }
  const corrected = [...corrections.tags].flatMap(([spelling, tag]) => [placeOf(spelling), tag]);
  return {
    json: words.names,
    arrays: [
      Int32Array.from(wordCounts),
      transitions.counts(),
      pairs.all().map(placeOf),
      Int32Array.from(corrected),
      Int32Array.from(pooled),
    ],
  };
}

/** Calls `restore` on the array in short pieces, with a pause after each. A piece is whole entries. */
function* inSteps(numbers: Int32Array, restore: (piece: Int32Array) => void): Generator<void> {
  for (let start = 0; start < numbers.length; start += NUMBERS_PER_STEP) {
    restore(numbers.subarray(start, start + NUMBERS_PER_STEP));
    yield;
  }
}

export function* restoreCounts(
  { statistics, corrections, otherUses }: Model,
  { json, arrays }: Section,
): Generator<void> {
  const words = checked(texts, json);
  if (arrays.length !== 5) throw damagedModel();
  const [wordCounts, trigramCounts, wordPairs, corrected, pooled] = arrays;
  const { vocabulary, tags, pairs } = statistics;
  vocabulary.spellings.reserve(words.length);
  yield* inSteps(wordCounts, (counts) => {
    for (let at = 0; at < counts.length; at += 4) {
      const word = vocabulary.word(words[inRange(counts[at], 0, words.length)], counts[at + 1] === 1);
      statistics.countWord(word, inRange(counts[at + 2], 1, tags.size), inRange(counts[at + 3], 1, Infinity));
    }
  });
  const tagAt = (at: number): number => inRange(trigramCounts[at], 0, tags.size);
  for (let at = 0; at < trigramCounts.length; at += 4) {
    const first = inRange(trigramCounts[at], NO_TAG, tags.size);
    statistics.transitions.add(first, tagAt(at + 1), tagAt(at + 2), inRange(trigramCounts[at + 3], 1, Infinity));
  }
  const spellings = words.map((key) => vocabulary.spellings.intern(key));
  const spellingOf = (place: number): number =>
    place === NO_WORD ? NO_WORD : spellings[inRange(place, 0, words.length)];
  pairs.reserve(wordPairs.length / 2);
  yield* inSteps(wordPairs, (places) => {
    for (let at = 0; at < places.length; at += 2) pairs.add(spellingOf(places[at]), spellingOf(places[at + 1]));
  });
  for (let at = 0; at < corrected.length; at += 2) {
    corrections.tags.set(spellingOf(corrected[at]), inRange(corrected[at + 1], 1, tags.size));
  }
  for (let at = 0; at < pooled.length; at += 3) {
    const spelling = spellings[inRange(pooled[at], 0, words.length)];
    otherUses.counts.add(spelling, inRange(pooled[at + 1], 1, tags.size), inRange(pooled[at + 2], 1, Infinity));
  }
}
