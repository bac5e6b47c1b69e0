// These constants were chosen on the dev files and training folds of the sets in docs/benchmarks.md.

const PAIR_FIRST_SQUARE = 1;

/** The CRF's weight for each tag following each other, at `before * stride + after`. */
export class TagPairs {
  stride = 0;
  /** The exponential of each weight, which is how the lattice uses it. */
  factors = new Float32Array(0);
  /** AdaGrad's sums of squared gradients. */
  private squares = new Float32Array(0);

  reserve(tagCount: number): void {
    const { stride, factors, squares } = this;
    if (tagCount <= stride) return;
    this.stride = tagCount;
    this.factors = new Float32Array(tagCount * tagCount).fill(1);
    this.squares = new Float32Array(tagCount * tagCount);
    for (let before = 0; before < stride; before++) {
      this.factors.set(factors.subarray(before * stride, (before + 1) * stride), before * tagCount);
      this.squares.set(squares.subarray(before * stride, (before + 1) * stride), before * tagCount);
    }
  }

  step(before: number, after: number, slope: number, rate: number): void {
    const at = before * this.stride + after;
    this.squares[at] += slope * slope;
    this.factors[at] *= Math.exp((rate * slope) / Math.sqrt(this.squares[at] + PAIR_FIRST_SQUARE));
  }

  /** Four numbers for each pair that has learned anything: its tags, its factor and its sum of squares. */
  save(): Float32Array {
    const { stride, factors, squares } = this;
    const saved: number[] = [];
    squares.forEach((square, at) => {
      if (square > 0) saved.push(Math.floor(at / stride), at % stride, factors[at], square);
    });
    return Float32Array.from(saved);
  }

  restore(saved: Float32Array): void {
    for (let at = 0; at < saved.length; at += 4) {
      const pair = saved[at] * this.stride + saved[at + 1];
      this.factors[pair] = saved[at + 2];
      this.squares[pair] = saved[at + 3];
    }
  }
}
