// Dense matrices here are flat, with DIMENSIONS numbers a row.
import { Random } from '../tables/random';
import type { SparseRows } from './contexts';

// These constants were chosen on the dev files and the last fifth of the training files of the sets with raw text.

/** Model files hold vectors of this length. */
export const DIMENSIONS = 32;
const ITERATIONS = 5;
/** Each component is divided by this power of its variance, so that the first few do not decide everything. */
const WHITENING_POWER = 0.25;
const NEGLIGIBLE_LENGTH = 1e-5;

function times({ starts, columns, values }: SparseRows, basis: Float32Array): Float32Array {
  const product = new Float32Array((starts.length - 1) * DIMENSIONS);
  for (let row = 0; row + 1 < starts.length; row++) {
    for (let cell = starts[row]; cell < starts[row + 1]; cell++)
      addRow(product, row, basis, columns[cell], values[cell]);
  }
  return product;
}

function transposedTimes(rows: SparseRows, vectors: Float32Array, weights: readonly number[]): Float32Array {
  const { starts, columns, values } = rows;
  const product = new Float32Array(rows.columnCount * DIMENSIONS);
  for (let row = 0; row < weights.length; row++) {
    for (let cell = starts[row]; cell < starts[row + 1]; cell++) {
      addRow(product, columns[cell], vectors, row, values[cell] * weights[row]);
    }
  }
  return product;
}

export function addRow(
  target: Float32Array,
  targetRow: number,
  source: Float32Array,
  row: number,
  factor: number,
): void {
  const to = targetRow * DIMENSIONS;
  const from = row * DIMENSIONS;
  // Most of the time goes here, and four at a step is much quicker.
  for (let at = 0; at < DIMENSIONS; at += 4) {
    target[to + at] += factor * source[from + at];
    target[to + at + 1] += factor * source[from + at + 1];
    target[to + at + 2] += factor * source[from + at + 2];
    target[to + at + 3] += factor * source[from + at + 3];
  }
}

/** Gives each row a length of 1, unless it has none. */
export function normaliseRows(matrix: Float32Array): void {
  for (let start = 0; start < matrix.length; start += DIMENSIONS) {
    let squares = 0;
    for (let at = start; at < start + DIMENSIONS; at++) squares += matrix[at] ** 2;
    const length = Math.sqrt(squares) || 1;
    for (let at = start; at < start + DIMENSIONS; at++) matrix[at] /= length;
  }
}

function centred(vectors: Float32Array, weights: readonly number[]): Float32Array {
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  const mean = new Float32Array(DIMENSIONS);
  weights.forEach((weight, row) => addRow(mean, 0, vectors, row, weight / total));
  weights.forEach((_, row) => addRow(vectors, row, mean, 0, -1));
  return vectors;
}

/** Gram-Schmidt on the columns. Returns the length that each had left. */
function orthonormalise(matrix: Float32Array): number[] {
  const dot = (one: number, other: number): number => {
    let sum = 0;
    for (let row = 0; row < matrix.length; row += DIMENSIONS) sum += matrix[row + one] * matrix[row + other];
    return sum;
  };
  return Array.from({ length: DIMENSIONS }, (_, column) => {
    for (let earlier = 0; earlier < column; earlier++) {
      const overlap = dot(column, earlier);
      for (let row = 0; row < matrix.length; row += DIMENSIONS) matrix[row + column] -= overlap * matrix[row + earlier];
    }
    const length = Math.sqrt(dot(column, column));
    const scale = length > NEGLIGIBLE_LENGTH ? 1 / length : 0;
    for (let at = column; at < matrix.length; at += DIMENSIONS) matrix[at] *= scale;
    return length;
  });
}

/** Each row's principal components, at a length of 1, by subspace iteration. A row counts by its weight. */
export function denseVectors(rows: SparseRows, weights: readonly number[], betweenSteps: () => void): Float32Array {
  const random = new Random(0);
  let basis: Float32Array = new Float32Array(rows.columnCount * DIMENSIONS).map(() => random.next() - 0.5);
  let variances: number[] = [];
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    betweenSteps();
    basis = transposedTimes(rows, centred(times(rows, basis), weights), weights);
    variances = orthonormalise(basis);
  }
  const scales = variances.map((variance) => (variance + NEGLIGIBLE_LENGTH) ** -WHITENING_POWER);
  const vectors = centred(times(rows, basis), weights).map((value, at) => value * scales[at % DIMENSIONS]);
  normaliseRows(vectors);
  return vectors;
}
