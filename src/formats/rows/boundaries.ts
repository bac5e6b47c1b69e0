// Where a table marks the ends of its sentences.
import type { Problem } from '../../corpus/problem';
import { cellReader, hasColumn, type CellReader } from '../corpus/columns';
import { isFilled, type TableRow } from '../table/row';
import type { DetectedColumn } from '../types';
import { quoted } from '../wording';
import { INTEGER } from './numbering';

const FEWEST_SPACED_ROWS = 6;
/** The share of the rows that may touch the one before in a file that is double spaced. */
const MOST_TOUCHING = 0.05;

function sentenceNumberReader(columns: readonly DetectedColumn[]): CellReader {
  const cellOf = cellReader(columns, 'sentence');
  return (row) => (cellOf(row) === '' || INTEGER.test(cellOf(row)) ? cellOf(row) : cellOf(row).normalize('NFKC'));
}

/** A stray value among sentence numbers starts a sentence that nobody meant. */
export function numberingDoubts(groups: readonly TableRow[][], columns: readonly DetectedColumn[]): Problem[] {
  if (!hasColumn(columns, 'sentence')) return [];
  const sentenceOf = sentenceNumberReader(columns);
  const openers = groups.flatMap((group) => group.find((row) => sentenceOf(row) !== '') ?? []);
  const strays = openers.filter((row) => !INTEGER.test(sentenceOf(row)));
  if (strays.length > openers.length / 2) return [];
  return strays.map((row) => ({ line: row.line, message: `${quoted(sentenceOf(row))} is not a sentence number.` }));
}

/**
 * Some programs put an empty row after every row. That shows where no two rows touch, and yet there are wider gaps or
 * rows of punctuation, which a list of one-word sentences would not have.
 */
export function withoutDoubleSpacing(
  body: readonly TableRow[],
  columns: readonly DetectedColumn[],
): readonly TableRow[] {
  const filled = body.map(isFilled);
  const touching = filled.reduce((count, is, at) => (is && at > 0 && filled[at - 1] ? count + 1 : count), 0);
  if (touching > MOST_TOUCHING * body.length) return body;
  const places = [...filled.keys()].filter((at) => filled[at]);
  const gaps = places.slice(1).map((at, before) => at - places[before] - 1);
  if (places.length < FEWEST_SPACED_ROWS || touching / gaps.length > MOST_TOUCHING) return body;
  const wordOf = cellReader(columns, 'word');
  const hasSentences = gaps.some((gap) => gap > 1) || body.some((row) => /^\p{Sentence_Terminal}$/u.test(wordOf(row)));
  return hasSentences && gaps.includes(1) ? body.filter((_, at) => filled[at] || !filled[at - 1]) : body;
}

/** An empty row among numbered sentences is a slip, unless there are so many that the numbers are of documents. */
function areEmptyRowsEnds(body: readonly TableRow[], sentenceOf: CellReader): boolean {
  const numbers = body.map(sentenceOf).filter(Boolean);
  const changes = numbers.filter((number, at) => at > 0 && number !== numbers[at - 1]).length;
  const filled = body.map(isFilled);
  const gaps = filled.filter((is, at) => is && at > 0 && !filled[at - 1]).length - (filled[0] ? 0 : 1);
  return changes === 0 || gaps > 1.5 * changes + 1;
}

/** Sentences end where their number changes, at an empty row, or where word numbers start again. */
export function groupRows(body: readonly TableRow[], columns: readonly DetectedColumn[]): TableRow[][] {
  const sentenceOf = sentenceNumberReader(columns);
  const positionOf = cellReader(columns, 'position');
  const [hasNumbers, hasPositions] = [hasColumn(columns, 'sentence'), hasColumn(columns, 'position')];
  const isEmptyRowAnEnd = !hasNumbers || areEmptyRowsEnds(body, sentenceOf);
  const groups: TableRow[][] = [[]];
  let number = '';
  let position = NaN;
  body.forEach((row) => {
    const nextPosition = hasPositions ? parseInt(positionOf(row)) : NaN;
    const nextNumber = hasNumbers ? sentenceOf(row) : '';
    const isRenumbered = number !== '' && nextNumber !== '' && nextNumber !== number;
    const isEmpty = !isFilled(row);
    if (isRenumbered || nextPosition <= position || (isEmptyRowAnEnd && isEmpty)) groups.push([]);
    if (!isEmpty) groups[groups.length - 1].push(row);
    number = nextNumber || number;
    position = nextPosition;
  });
  return groups.filter((group) => group.length > 0);
}
