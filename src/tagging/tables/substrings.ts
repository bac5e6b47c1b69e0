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
  private firstHash = 0;
  private secondHash = 0;

  constructor(expectedSize: number) {
    this.index = new PairIndex(expectedSize);
  }

  get size(): number {
    return this.index.size;
  }

  reserve(size: number): void {
    this.index.reserve(size);
  }

  intern(text: string, start = 0, end = text.length): number {
    this.restart();
    this.feed(text, start, end);
    const id = this.index.intern(this.firstHash, this.secondHash);
    if (id === this.texts.length) {
      this.texts.push(text);
      this.bounds.push(start, end);
    }
    return id;
  }

  /** -1 for a piece that was never interned. */
  find(text: string, start = 0, end = text.length): number {
    this.restart();
    this.feed(text, start, end);
    return this.index.find(this.firstHash, this.secondHash);
  }

  /** The same as `find(head + tail)`. */
  findJoined(head: string, tail: string): number {
    this.restart();
    this.feed(head, 0, head.length);
    this.feed(tail, 0, tail.length);
    return this.index.find(this.firstHash, this.secondHash);
  }

  name(id: number): string {
    return this.texts[id].slice(this.bounds[id * 2], this.bounds[id * 2 + 1]);
  }

  private restart(): void {
    this.firstHash = this.secondHash = EMPTY_HASH;
  }

  private feed(text: string, start: number, end: number): void {
    let first = this.firstHash;
    let second = this.secondHash;
    for (let at = start; at < end; at++) {
      const unit = text.charCodeAt(at);
      first = extendHash(first, unit);
      second = Math.imul((second ^ (second >>> 13)) + unit, 0x5bd1e995);
    }
    this.firstHash = first;
    this.secondHash = second;
  }
}
