import { hashPair } from './hash';

function bucketsFor(size: number): number {
  return 2 ** Math.ceil(Math.log2(size * 2 + 2));
}

/** Gives dense numbers, in order of arrival, to pairs of 32-bit integers. A hash table with linear probing. */
export class PairIndex {
  size = 0;
  /** Each holds a pair's number plus one, or 0. No more than half are full. */
  private buckets: Int32Array;
  /** The pairs in the order of their numbers, flat. It is as long as `buckets`. */
  private keys: Int32Array;

  constructor(expectedSize = 64) {
    const bucketCount = bucketsFor(expectedSize);
    this.buckets = new Int32Array(bucketCount);
    this.keys = new Int32Array(bucketCount);
  }

  /** -1 for a pair that was never interned. */
  find(first: number, second: number): number {
    return this.buckets[this.bucketOf(first, second)] - 1;
  }

  intern(first: number, second: number): number {
    const { buckets, keys, size } = this;
    const bucket = this.bucketOf(first, second);
    if (buckets[bucket] !== 0) return buckets[bucket] - 1;
    keys[size * 2] = first;
    keys[size * 2 + 1] = second;
    buckets[bucket] = ++this.size;
    if (this.size * 2 === buckets.length) this.resize(buckets.length * 2);
    return size;
  }

  /** Makes room at once for a number of pairs that is known beforehand. */
  reserve(size: number): void {
    if (bucketsFor(size) > this.buckets.length) this.resize(bucketsFor(size));
  }

  first(id: number): number {
    return this.keys[id * 2];
  }

  second(id: number): number {
    return this.keys[id * 2 + 1];
  }

  /** Every pair, flat, in the order of their numbers. It is a view, for reading only. */
  pairs(): Int32Array {
    return this.keys.subarray(0, this.size * 2);
  }

  private bucketOf(first: number, second: number): number {
    const { buckets, keys } = this;
    const mask = buckets.length - 1;
    for (let bucket = hashPair(first, second) & mask; ; bucket = (bucket + 1) & mask) {
      const at = buckets[bucket] * 2 - 2;
      if (at < 0 || (keys[at] === first && keys[at + 1] === second)) return bucket;
    }
  }

  private resize(bucketCount: number): void {
    const { keys, size } = this;
    this.keys = new Int32Array(bucketCount);
    this.keys.set(keys);
    const buckets = (this.buckets = new Int32Array(bucketCount));
    for (let id = 0; id < size; id++) buckets[this.bucketOf(keys[id * 2], keys[id * 2 + 1])] = id + 1;
  }
}
