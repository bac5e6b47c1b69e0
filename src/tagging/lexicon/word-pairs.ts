import { PairIndex } from '../tables/pair-index';
import type { Word } from './vocabulary';

/** In place of a spelling's number: beyond either end of the sentence. */
export const NO_WORD = -1;

/** Which spellings have stood side by side: Brill's bigram list. */
export class WordPairs {
  private readonly index = new PairIndex(1024);
  /** Spellings are numbered in order of arrival, so a word that came later needs no look-up. */
  private latest = NO_WORD;

  add(left: number, right: number): void {
    this.index.intern(left, right);
    this.latest = Math.max(this.latest, left, right);
  }

  reserve(pairCount: number): void {
    this.index.reserve(pairCount);
  }

  addSentence(words: readonly Word[]): void {
    let left = NO_WORD;
    for (let at = 0; at <= words.length; at++) {
      const right = at < words.length ? words[at].keyId : NO_WORD;
      this.add(left, right);
      left = right;
    }
  }

  has(left: number, right: number): boolean {
    return left <= this.latest && right <= this.latest && this.index.find(left, right) >= 0;
  }

  /** Left and right, flat. */
  all(): Int32Array {
    return this.index.pairs();
  }
}
