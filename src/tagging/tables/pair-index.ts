import { hashPair } from './hash';

const ABSENT = -1;

/** Gives dense numbers, in order of arrival, to pairs of 32-bit integers. A hash table with linear probing. */
export class PairIndex {
  size = 0;
  /** Three numbers a bucket: first, second, and the pair's number plus one (0 in an empty bucket). */
  private buckets: Int32Array;
  private mask: number;

  constructor(expectedSize = 64) {
    const bucketCount = 2 ** Math.ceil(Math.log2(expectedSize * 2 + 2));
    this.buckets = new Int32Array(bucketCount * 3);
    this.mask = bucketCount - 1;
  }

  find(first: number, second: number): number {
    return this.buckets[this.bucketOf(first, second) + 2] - 1;
  }

  intern(first: number, second: number): number {
    const { buckets } = this;
    const at = this.bucketOf(first, second);
    if (buckets[at + 2] !== 0) return buckets[at + 2] - 1;
    buckets[at] = first;
    buckets[at + 1] = second;
    buckets[at + 2] = ++this.size;
    if (this.size * 2 > this.mask) this.grow();
    return this.size - 1;
  }

  /** Every pair, flat, in the order of their numbers. */
  pairs(): Int32Array {
    const { buckets } = this;
    const pairs = new Int32Array(this.size * 2);
    for (let at = 0; at < buckets.length; at += 3) {
      const id = buckets[at + 2] - 1;
      if (id === ABSENT) continue;
      pairs[id * 2] = buckets[at];
      pairs[id * 2 + 1] = buckets[at + 1];
    }
    return pairs;
  }

  private bucketOf(first: number, second: number): number {
    const { buckets, mask } = this;
    for (let bucket = hashPair(first, second) & mask; ; bucket = (bucket + 1) & mask) {
      const at = bucket * 3;
      if (buckets[at + 2] === 0 || (buckets[at] === first && buckets[at + 1] === second)) return at;
    }
  }

  private grow(): void {
    const old = this.buckets;
    this.buckets = new Int32Array(old.length * 2);
    this.mask = this.mask * 2 + 1;
    for (let from = 0; from < old.length; from += 3) {
      if (old[from + 2] === 0) continue;
      const to = this.bucketOf(old[from], old[from + 1]);
      this.buckets[to] = old[from];
      this.buckets[to + 1] = old[from + 1];
      this.buckets[to + 2] = old[from + 2];
    }
  }
}
