// The columns that number or name words, sentences and documents.
import { share } from '../corpus/tag-shapes';
import type { TableRow } from '../table/row';
import type { ColumnRole } from '../types';
import { changeRate, SAMPLE_ROWS, valuesIn } from './column-content';

export const INTEGER = /^\d+$/;
/** As CoNLL-U numbers a word that stands for several, or one that is not pronounced. */
export const RANGE_OR_EMPTY_NODE = /^\d+[-.]\d+$/;

/** Word numbers rise by one or start again; sentence numbers repeat. */
export function numberingRole(values: readonly string[]): ColumnRole | undefined {
  const whole = values.filter((value) => !RANGE_OR_EMPTY_NODE.test(value));
  if (whole.length < 0.6 * values.length || whole.length === 0) return undefined;
  if (!whole.every((value) => INTEGER.test(value))) return undefined;
  const numbers = whole.map(Number);
  if (numbers.every((number, at) => at === 0 || number >= numbers[at - 1])) {
    return changeRate(whole) < 0.9 && numbers.length > 1 ? 'sentence' : 'position';
  }
  const isInStep = (number: number, at: number): boolean => at === 0 || number <= 1 || number === numbers[at - 1] + 1;
  return changeRate(whole) > 0.5 && numbers.every(isInStep) ? 'position' : undefined;
}

/** The role of a column of numbers, ids or names that stands before the words; none if it may be the words. */
export function leadingRole(body: readonly TableRow[], column: number): ColumnRole | undefined {
  const values = valuesIn(body, column);
  const hasDigits = share(values, (value) => /\d/.test(value)) >= 0.9;
  const isOnFirstRowsOnly = values.length < SAMPLE_ROWS && values.length < 0.6 * body.length;
  if (hasDigits && isOnFirstRowsOnly) return 'sentence';
  const rate = changeRate(values);
  if (hasDigits) return numberingRole(values) ?? (rate <= 0.5 ? 'sentence' : 'other');
  const namesPassages =
    values.length >= 6 &&
    rate <= 0.2 &&
    changeRate(valuesIn(body, column + 1)) + changeRate(valuesIn(body, column + 2)) > 0.8;
  return namesPassages || values.every((value) => value === '_') ? 'other' : undefined;
}
