import { Casing } from '../lexicon/vocabulary';
import { NO_WORD } from '../lexicon/word-pairs';
import { Interner } from '../tables/interner';
import { inRange } from './container';
import type { Model } from './model';

const NUMBERS_PER_STEP = 2000;

type Counted = Pick<Model, 'knowledge' | 'corrections' | 'impressions'>;

/** Words are given by their place in `words`, which leaves out those that the tagger has only been asked to tag. */
export interface SavedCounts {
  words: string[];
  /** Four numbers an entry: a word, whether it opens a sentence, a tag and its count. */
  wordCounts: Int32Array;
  trigramCounts: Int32Array;
  /** Left word and right word. */
  wordPairs: Int32Array;
  /** Word and tag. */
  corrections: Int32Array;
  /** Word, tag and count. */
  impressions: Int32Array;
}

export function saveCounts({ knowledge, corrections, impressions }: Counted): SavedCounts {
  const { vocabulary, lexicon, transitions, pairs } = knowledge;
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
  const impressed: number[] = [];
  for (let spelling = 0; spelling < places.length; spelling++) {
    for (const { tag, count } of impressions.counts.entries(spelling)) impressed.push(placeOf(spelling), tag, count);
  }
  return {
    impressions: Int32Array.from(impressed),
    words: words.names,
    wordCounts: Int32Array.from(wordCounts),
    trigramCounts: transitions.counts(),
    wordPairs: pairs.all().map(placeOf),
    corrections: Int32Array.from([...corrections.tags].flatMap(([spelling, tag]) => [placeOf(spelling), tag])),
  };
}

export function* restoreCounts({ knowledge, corrections, impressions }: Counted, saved: SavedCounts): Generator<void> {
  const { words, wordCounts, trigramCounts, wordPairs } = saved;
  const { vocabulary, tags } = knowledge;
  for (let at = 0; at < wordCounts.length; at += 4) {
    const word = vocabulary.word(words[inRange(wordCounts[at], 0, words.length)], wordCounts[at + 1] === 1);
    knowledge.countWord(word, inRange(wordCounts[at + 2], 1, tags.size), inRange(wordCounts[at + 3], 1, Infinity));
    if (at % NUMBERS_PER_STEP === 0) yield;
  }
  const tagAt = (at: number): number => inRange(trigramCounts[at], 0, tags.size);
  for (let at = 0; at < trigramCounts.length; at += 4) {
    knowledge.transitions.add(tagAt(at), tagAt(at + 1), tagAt(at + 2), inRange(trigramCounts[at + 3], 1, Infinity));
  }
  const spellings = words.map((key) => vocabulary.spellings.intern(key));
  const spellingOf = (place: number): number =>
    place === NO_WORD ? NO_WORD : spellings[inRange(place, 0, words.length)];
  for (let at = 0; at < wordPairs.length; at += 2) {
    knowledge.pairs.add(spellingOf(wordPairs[at]), spellingOf(wordPairs[at + 1]));
    if (at % (NUMBERS_PER_STEP * 8) === 0) yield;
  }
  for (let at = 0; at < saved.corrections.length; at += 2) {
    corrections.tags.set(spellingOf(saved.corrections[at]), inRange(saved.corrections[at + 1], 1, tags.size));
  }
  for (let at = 0; at < saved.impressions.length; at += 3) {
    const [place, tag, count] = saved.impressions.subarray(at, at + 3);
    const spelling = spellings[inRange(place, 0, words.length)];
    impressions.counts.add(spelling, inRange(tag, 1, tags.size), inRange(count, 1, Infinity));
  }
}
