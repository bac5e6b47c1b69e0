import { Crf } from '../crf/crf';
import { weightCountFor } from '../crf/weights';
import type { Statistics } from '../statistics';
import { damagedModel, inRange } from './container';

/**
 * Three arrays: a bit for each place in the table of weights, set if it was ever trained; the value and the sum of
 * squares at each such place; and the tag pairs.
 */
export function saveCrf({ weights, pairs }: Crf): Int32Array[] {
  const { values, squares } = weights;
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
  return [used, new Int32Array(numbers.buffer), new Int32Array(pairs.save().buffer)];
}

function finiteFloats({ buffer, byteOffset, length }: Int32Array): Float32Array {
  const floats = new Float32Array(buffer, byteOffset, length);
  for (let at = 0; at < length; at++) if (!Number.isFinite(floats[at])) throw damagedModel();
  return floats;
}

export function restoreCrf(statistics: Statistics, arrays: readonly Int32Array[]): Crf {
  if (arrays.length !== 3) throw damagedModel();
  const [used] = arrays;
  const weightCount = inRange(used.length * 32, 32, weightCountFor(Infinity) + 1);
  if (!Number.isInteger(Math.log2(weightCount))) throw damagedModel();
  const crf = new Crf(statistics, weightCount);
  const { values, squares } = crf.weights;
  const numbers = finiteFloats(arrays[1]);
  let at = 0;
  for (let group = 0; group < used.length; group++) {
    for (let bits = used[group]; bits !== 0; bits &= bits - 1) {
      const place = group * 32 + 31 - Math.clz32(bits & -bits);
      values[place] = numbers[at++];
      squares[place] = numbers[at++];
    }
  }
  if (at !== numbers.length) throw damagedModel();
  crf.pairs.reserve(statistics.tags.size);
  crf.pairs.restore(finiteFloats(arrays[2]));
  return crf;
}
