import type { Word } from '../lexicon/vocabulary';
import { WordCache } from '../lexicon/word-cache';
import { DIMENSIONS } from './vectors';
import { classKeyOf } from './word-types';

/** The words are divided this many ways, from coarse to fine. A class's number must fit a signed byte. */
export const CLASS_COUNTS = [16, 48, 128];
/** What a component of 1 is stored as. */
export const VECTOR_SCALE = 127;
/** The bytes of a word's row: its vector, its classes, how often it is capitalised (a band) and its count (capped). */
export const Field = {
  vector: 0,
  classes: DIMENSIONS,
  capitals: DIMENSIONS + CLASS_COUNTS.length,
  count: DIMENSIONS + CLASS_COUNTS.length + 1,
};
/** A multiple of four, as a model file needs. */
export const ROW_BYTES = 4 * Math.ceil((Field.count + 1) / 4);
export const NO_ROW = -1;

/** What untagged text says of each word that it uses more than once. No tag plays a part, so it outlives a relearn. */
export interface WordClasses {
  /** Of the text that they were made from. */
  fingerprint: string;
  words: string[];
  rows: Int8Array;
}

/** Word classes, for interned words. */
export class ClassTable {
  readonly bytes: Int8Array;
  private readonly starts: Map<string, number>;
  private readonly cache = new WordCache((word) => this.starts.get(classKeyOf(word)) ?? NO_ROW);

  constructor(readonly saved: WordClasses) {
    this.bytes = saved.rows;
    this.starts = new Map(saved.words.map((word, row) => [word, row * ROW_BYTES]));
  }

  /** Where the word's row starts among the bytes, or NO_ROW. */
  rowOf(word: Word): number {
    return this.cache.get(word);
  }
}
