import { weightCountFor, type Weights } from '../crf/weights';
import { damagedModel, inRange } from './container';

/** Two arrays: a bit for each place in the table, set if it was ever trained; the value and the sum of squares there. */
export function saveWeights({ values, squares }: Weights): Int32Array[] {
  const used = new Int32Array(values.length / 32);
  let count = 0;
  for (let place = 0; place < values.length; place++) if (squares[place] > 0) count++;
  const numbers = new Float32Array(count * 2);
  for (let place = 0, at = 0; place < values.length; place++) {
    if (squares[place] === 0) continue;
    used[place >> 5] |= 1 << (place & 31);
    numbers[at++] = values[place];
    numbers[at++] = squares[place];
  }
  return [used, new Int32Array(numbers.buffer)];
}

export function finiteFloats({ buffer, byteOffset, length }: Int32Array): Float32Array {
  const floats = new Float32Array(buffer, byteOffset, length);
  for (let at = 0; at < length; at++) if (!Number.isFinite(floats[at])) throw damagedModel();
  return floats;
}

/** The size of the table that was saved. */
export function savedWeightCount([used]: readonly Int32Array[]): number {
  const weightCount = inRange(used.length * 32, 32, weightCountFor(Infinity) + 1);
  if (!Number.isInteger(Math.log2(weightCount))) throw damagedModel();
  return weightCount;
}

/** Fills an empty table of that size. */
export function restoreWeights(weights: Weights, [used, trained]: readonly Int32Array[]): Weights {
  const { values, squares } = weights;
  const numbers = finiteFloats(trained);
  let at = 0;
  for (let group = 0; group < used.length; group++) {
    for (let bits = used[group]; bits !== 0; bits &= bits - 1) {
      const place = group * 32 + 31 - Math.clz32(bits & -bits);
      values[place] = numbers[at++];
      squares[place] = numbers[at++];
    }
  }
  if (at !== numbers.length) throw damagedModel();
  return weights;
}
