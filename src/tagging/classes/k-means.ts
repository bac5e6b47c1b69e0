import { Random } from '../tables/random';
import { addRow, DIMENSIONS, normaliseRows } from './vectors';

// These constants bound the time, and were not tuned.

/** The centres start among the first rows, and are fitted to some more. The others only take the nearest centre. */
const STARTING_ROWS = 1000;
const FITTED_ROWS = 3000;
const ITERATIONS = 6;

function nearestCentre(vectors: Float32Array, row: number, centres: Float32Array): number {
  const start = row * DIMENSIONS;
  let nearest = 0;
  let highest = -Infinity;
  for (let centre = 0; centre < centres.length; centre += DIMENSIONS) {
    let cosine = 0;
    for (let at = 0; at < DIMENSIONS; at += 4) {
      cosine +=
        vectors[start + at] * centres[centre + at] +
        vectors[start + at + 1] * centres[centre + at + 1] +
        vectors[start + at + 2] * centres[centre + at + 2] +
        vectors[start + at + 3] * centres[centre + at + 3];
    }
    if (cosine <= highest) continue;
    highest = cosine;
    nearest = centre;
  }
  return nearest / DIMENSIONS;
}

/** Spherical k-means: each row's class. The rows have a length of 1, and the most reliable come first. */
export function kMeans(vectors: Float32Array, classCount: number, betweenSteps: () => void): number[] {
  const rowCount = vectors.length / DIMENSIONS;
  const firstRows = Array.from({ length: Math.min(rowCount, STARTING_ROWS) }, (_, row) => row);
  new Random(classCount).shuffle(firstRows);
  let centres = new Float32Array(Math.min(classCount, rowCount) * DIMENSIONS);
  firstRows.slice(0, classCount).forEach((row, centre) => addRow(centres, centre, vectors, row, 1));
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    betweenSteps();
    const sums = new Float32Array(centres.length);
    for (let row = 0; row < Math.min(rowCount, FITTED_ROWS); row++) {
      addRow(sums, nearestCentre(vectors, row, centres), vectors, row, 1);
    }
    normaliseRows(sums);
    centres = sums;
  }
  return Array.from({ length: rowCount }, (_, row) => nearestCentre(vectors, row, centres));
}
