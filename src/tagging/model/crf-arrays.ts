import { Crf } from '../crf/crf';
import type { Statistics } from '../statistics';
import { damagedModel } from './container';
import { finiteFloats, restoreWeights, savedWeightCount, saveWeights } from './weight-arrays';

/** Three arrays: the two of the weights, and the tag pairs. */
export function saveCrf({ weights, pairs }: Crf): Int32Array[] {
  return [...saveWeights(weights), new Int32Array(pairs.save().buffer)];
}

export function restoreCrf(statistics: Statistics, arrays: readonly Int32Array[]): Crf {
  if (arrays.length !== 3) throw damagedModel();
  const crf = new Crf(statistics, savedWeightCount(arrays));
  restoreWeights(crf.weights, arrays);
  crf.pairs.reserve(statistics.tags.size);
  crf.pairs.restore(finiteFloats(arrays[2]));
  return crf;
}
