import type { Progress } from '../corpus/problem';

/** The progress of a step that takes the whole from one fraction to another. */
export function partOf(progress: Progress, from: number, to: number): Progress {
  return (fraction) => progress(from + fraction * (to - from));
}
