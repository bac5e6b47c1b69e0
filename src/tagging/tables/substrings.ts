import { EMPTY_HASH, extendHash } from './hash';
import { PairIndex } from './pair-index';

/**
 * Gives dense numbers to pieces of strings without cutting them out, which would make work for the garbage collector.
 * Pieces are told apart by 64 bits of hash.
 */
export class Substrings {
  private readonly index: PairIndex;
  private readonly texts: string[] = [];
  /** A start and an end for each piece. */
  private readonly bounds: number[] = [];
  private secondHash = 0;

  constructor(expectedSize: number) {
    this.index = new PairIndex(expectedSize);
  }

  get size(): number {
    return this.index.size;
  }

  intern(text: string, start = 0, end = text.length): number {
    const id = this.index.intern(this.hash(text, start, end), this.secondHash);
    if (id === this.texts.length) {
      this.texts.push(text);
      this.bounds.push(start, end);
    }
    return id;
  }

  /** -1 for a piece that was never interned. */
  find(text: string, start = 0, end = text.length): number {
    return this.index.find(this.hash(text, start, end), this.secondHash);
  }

  name(id: number): string {
    return this.texts[id].slice(this.bounds[id * 2], this.bounds[id * 2 + 1]);
  }

  /** Returns half of the hash, and leaves the other in `secondHash`. */
  private hash(text: string, start: number, end: number): number {
    let first = EMPTY_HASH;
    let second = end - start;
    for (let at = start; at < end; at++) {
      first = extendHash(first, text.charCodeAt(at));
      second = Math.imul((second ^ (second >>> 13)) + text.charCodeAt(at), 0x5bd1e995);
    }
    this.secondHash = second;
    return first;
  }
}
