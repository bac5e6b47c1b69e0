import type { Progress } from '../corpus/problem';

/** The progress of a step that takes the whole from one fraction to another. */
export function partOf(progress: Progress, from: number, to: number): Progress {
  return (fraction) => progress(from + fraction * (to - from));
}

/** Maps the items, with a report after each: a worker can pause its training only at a report. */
export function mapReporting<Item, Result>(
  items: readonly Item[],
  progress: Progress,
  convert: (item: Item) => Result,
): Result[] {
  return items.map((item, at) => {
    const result = convert(item);
    progress((at + 1) / items.length);
    return result;
  });
}
