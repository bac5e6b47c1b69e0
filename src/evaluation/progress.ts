import type { Progress } from '../corpus/problem';

/** The progress of step `index` of `count` equal steps, as a share of the whole job. */
export function stepProgress(progress: Progress | undefined, index: number, count: number): Progress {
  return (fraction) => progress?.((index + fraction) / count);
}
