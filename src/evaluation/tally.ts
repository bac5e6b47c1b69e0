/** Counts add up across sentences and folds; ratios are taken last. */
export interface Tally {
  correct: number;
  total: number;
}

/** A share from 0 to 1, or `null` when there was nothing to count. */
export type Score = number | null;

export interface Retrieval {
  precision: Score;
  recall: Score;
  f1: Score;
}

/** How many standard errors hold 95% of a normal distribution. */
const NORMAL_95 = 1.96;

export function ratio(part: number, whole: number): Score {
  return whole === 0 ? null : part / whole;
}

export function sum(values: Iterable<number>): number {
  let total = 0;
  for (const value of values) total += value;
  return total;
}

export function emptyTally(): Tally {
  return { correct: 0, total: 0 };
}

export function record(tally: Tally, isCorrect: boolean): void {
  tally.total += 1;
  if (isCorrect) tally.correct += 1;
}

export function accuracyOf({ correct, total }: Tally): Score {
  return ratio(correct, total);
}

/** Half the width of Wilson's 95% interval, which stays honest near 0 and 1. */
export function marginOf({ correct, total }: Tally): Score {
  if (total === 0) return null;
  const variance = (correct * (total - correct)) / total + NORMAL_95 ** 2 / 4;
  return (NORMAL_95 * Math.sqrt(variance)) / (total + NORMAL_95 ** 2);
}

export function retrieval(correct: number, given: number, expected: number): Retrieval {
  return {
    precision: ratio(correct, given),
    recall: ratio(correct, expected),
    f1: ratio(2 * correct, given + expected),
  };
}
