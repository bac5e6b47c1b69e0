import type { FormDoubt } from './doubts';

/** The share of the errors in a form's other uses that its first answer removes. Later answers remove less. */
const FIRST_ANSWER_SHARE = 0.6;
/** Until the tagger has learned this many words its confidence says little, and frequency is the better guide. */
const COLD_TOKENS = 100;

export function shareRemoved(decidedUses: number): number {
  return FIRST_ANSWER_SHARE / (1 + decidedUses) ** 2;
}

/** The errors that an answer on the form's most doubtful use is expected to remove, there and in its other uses. */
export function expectedGain(
  { decided, open, errors, doubt }: Omit<FormDoubt, 'token'>,
  tokensLearned: number,
): number {
  const coldShare = decided === 0 ? Math.max(0, 1 - tokensLearned / COLD_TOKENS) : 0;
  const gain = doubt + shareRemoved(decided) * Math.max(0, errors - doubt);
  return coldShare * open + (1 - coldShare) * gain;
}
