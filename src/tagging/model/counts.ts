import * as z from 'zod/mini';
import { NO_TAG } from '../lexicon/tags';
import { Casing } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';
import { Interner } from '../tables/interner';
import { damagedModel, inRange } from './container';
import type { Model } from './model';
import { checked, type Section } from './sections';

const NUMBERS_PER_STEP = 2000;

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

export function* restoreCounts(
  { statistics, corrections, otherUses }: Model,
  { json, arrays }: Section,
): Generator<void> {
  const words = checked(z.array(z.string()), json);
  if (arrays.length !== 5) throw damagedModel();
  const [wordCounts, trigramCounts, wordPairs, corrected, pooled] = arrays;
  const { vocabulary, tags } = statistics;
  for (let at = 0; at < wordCounts.length; at += 4) {
    const word = vocabulary.word(words[inRange(wordCounts[at], 0, words.length)], wordCounts[at + 1] === 1);
    statistics.countWord(word, inRange(wordCounts[at + 2], 1, tags.size), inRange(wordCounts[at + 3], 1, Infinity));
    if (at % NUMBERS_PER_STEP === 0) yield;
  }
  const tagAt = (at: number): number => inRange(trigramCounts[at], 0, tags.size);
  for (let at = 0; at < trigramCounts.length; at += 4) {
    const first = inRange(trigramCounts[at], NO_TAG, tags.size);
    statistics.transitions.add(first, tagAt(at + 1), tagAt(at + 2), inRange(trigramCounts[at + 3], 1, Infinity));
  }
  const spellings = words.map((key) => vocabulary.spellings.intern(key));
  const spellingOf = (place: number): number =>
    place === NO_WORD ? NO_WORD : spellings[inRange(place, 0, words.length)];
  for (let at = 0; at < wordPairs.length; at += 2) {
    statistics.pairs.add(spellingOf(wordPairs[at]), spellingOf(wordPairs[at + 1]));
    if (at % (NUMBERS_PER_STEP * 8) === 0) yield;
  }
  for (let at = 0; at < corrected.length; at += 2) {
    corrections.tags.set(spellingOf(corrected[at]), inRange(corrected[at + 1], 1, tags.size));
  }
  for (let at = 0; at < pooled.length; at += 3) {
    const [place, tag, count] = pooled.subarray(at, at + 3);
    const spelling = spellings[inRange(place, 0, words.length)];
    otherUses.counts.add(spelling, inRange(tag, 1, tags.size), inRange(count, 1, Infinity));
  }
}
