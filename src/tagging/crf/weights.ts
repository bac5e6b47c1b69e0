// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

/** Keeps the first steps on a weight from being as long for a slight error as for a gross one. */
const FIRST_SQUARE = 0.05;

/** Roomy for a small corpus, with what it will learn online; tighter for a large one, to stay in the processor's cache. */
export function weightCountFor(tokenCount: number): number {
  const places = Math.max(2 ** 17, Math.min(tokenCount * 32, 2 ** 20), Math.min(tokenCount * 4, 2 ** 23));
  return 2 ** Math.ceil(Math.log2(places));
}

/**
 * The weight of a feature for a tag lies at the feature's hash plus the tag, wrapped round the table (the hashing
 * trick). So features need no index, and neither a new feature nor a new tag moves anything. The table is roomy
 * enough that the weights which share a place do little harm.
 */
export class Weights {
  readonly values: Float32Array;
  /** AdaGrad's sum of squared gradients for each weight. */
  readonly squares: Float32Array;

  /** `size` is a power of two. */
  constructor(size: number) {
    this.values = new Float32Array(size);
    this.squares = new Float32Array(size);
  }

  /** The sum of the tag's weights for `features[from]` up to `features[to]`. */
  score(tag: number, features: Int32Array, from: number, to: number): number {
    const { values } = this;
    const mask = values.length - 1;
    let score = 0;
    for (let at = from; at < to; at++) score += values[(features[at] + tag) & mask];
    return score;
  }

  /** One AdaGrad step on the same weights. */
  step(tag: number, features: Int32Array, from: number, to: number, slope: number, rate: number): void {
    const { values, squares } = this;
    const mask = values.length - 1;
    for (let at = from; at < to; at++) {
      const place = (features[at] + tag) & mask;
      const square = squares[place] + slope * slope;
      squares[place] = square;
      values[place] += (rate * slope) / Math.sqrt(square + FIRST_SQUARE);
    }
  }
}
