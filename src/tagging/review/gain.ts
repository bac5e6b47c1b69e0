import type { Tagger } from '../tagger';
import type { FormDoubt } from './doubts';

/** The share of the errors in a form's other uses that its first answer removes. Later answers remove less. Not tuned. */
const FIRST_ANSWER_SHARE = 0.6;
/** Until the tagger has learned this many words its confidence says little, and frequency is the better guide. Not tuned. */
const COLD_TOKENS = 100;
/** Keeps the first few checked words from counting as a cover of the text. Chosen on the dev and training files. */
const EARLY_WORDS = 500;

export function shareRemoved(decidedUses: number): number {
  return FIRST_ANSWER_SHARE / ((1 + decidedUses) * (1 + decidedUses));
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

/**
 * The tagger's `confidenceScale` allows for all that a few sentences have not shown it. Words checked one by one come
 * from all over this very text, so the larger their share of what it learned, the less of that allowance is kept.
 */
export function errorsLeft(
  { unchecked, doubt, checkedSingly }: { unchecked: number; doubt: number; checkedSingly: number },
  { tokenCount, confidenceScale }: Pick<Tagger, 'tokenCount' | 'confidenceScale'>,
): number {
  const share = Math.min(1, checkedSingly / (tokenCount + EARLY_WORDS));
  return Math.max(0, unchecked - (unchecked - doubt) / confidenceScale ** share);
}
