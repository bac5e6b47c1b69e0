// Where the sentences of a table end.
import type { Problem } from '../../corpus/problem';
import { isSentenceEnd } from '../../tokenizer/end-marks';
import type { TokenizerSettings } from '../../tokenizer/settings';
import { isFilled, type TableRow } from '../table/table';
import type { DetectedColumn } from '../types';
import { quoted } from '../wording';
import { cellReader, type CellReader } from './columns';

const INTEGER = /^\d+$/;

function sentenceNumberReader(columns: readonly DetectedColumn[]): CellReader {
  const cellOf = cellReader(columns, 'sentence');
  return (row) => (INTEGER.test(cellOf(row)) ? cellOf(row) : cellOf(row).normalize('NFKC'));
}

/** A stray value among sentence numbers starts a sentence that nobody meant. */
export function numberingDoubts(groups: readonly TableRow[][], columns: readonly DetectedColumn[]): Problem[] {
  const sentenceOf = sentenceNumberReader(columns);
  const openers = groups.flatMap((group) => group.find((row) => sentenceOf(row) !== '') ?? []);
  const strays = openers.filter((row) => !INTEGER.test(sentenceOf(row)));
  if (strays.length > openers.length / 2) return [];
  return strays.map((row) => ({ line: row.line, message: `${quoted(sentenceOf(row))} is not a sentence number.` }));
}

/** Sentences end where their number changes; with no numbers, at an empty row or where word numbers start again. */
export function groupRows(body: readonly TableRow[], columns: readonly DetectedColumn[]): TableRow[][] {
  const sentenceOf = sentenceNumberReader(columns);
  const positionOf = cellReader(columns, 'position');
  const isNumbered = body.some((row) => sentenceOf(row) !== '');
  const groups: TableRow[][] = [[]];
  let number = '';
  let position = 0;
  for (const row of body) {
    const nextPosition = parseInt(positionOf(row));
    const starts = isNumbered
      ? number !== '' && sentenceOf(row) !== '' && sentenceOf(row) !== number
      : !isFilled(row) || nextPosition <= position;
    if (starts) groups.push([]);
    if (isFilled(row)) groups[groups.length - 1].push(row);
    number = sentenceOf(row) || number;
    position = nextPosition;
  }
  return groups;
}

export function splitAtEndMarks(
  rows: readonly TableRow[],
  wordOf: CellReader,
  tokenizer: TokenizerSettings,
): TableRow[][] {
  const isEnd = (row?: TableRow): boolean => row !== undefined && isSentenceEnd(wordOf(row), tokenizer);
  const groups: TableRow[][] = [[]];
  rows.forEach((row, at) => {
    groups[groups.length - 1].push(row);
    if (isEnd(row) && at + 1 < rows.length && !isEnd(rows[at + 1])) groups.push([]);
  });
  return groups;
}
