// Works out which column of a table is which.
import { InputError } from '../../corpus/problem';
import { findHeader, isFilled, kindsOf, type HeaderNames, type TableRow } from '../table/table';
import type { ColumnRole, DetectedColumn, ReadOptions } from '../types';

export const TAG_HEADERS = 'tag tags pos postag postags partofspeech wordclass category class label'.split(' ');
export const WORD_HEADERS = 'word words token tokens form wordform'.split(' ');

export const CORPUS_HEADERS: HeaderNames<Exclude<ColumnRole, 'other'>> = {
  word: [...WORD_HEADERS, 'text'],
  tag: [...TAG_HEADERS, 'xpos', 'xpostag', 'upos', 'upostag'],
  universal: ['upos', 'upostag', 'universal', 'universaltag'],
  sentence: 'sentenceid sentid sentenceno sentencenumber sentencenum sentno sentence sent sid'.split(' '),
  position: 'tokenid wordid tokenno wordno position index id no'.split(' '),
  approved: ['approved'],
};

export interface Layout {
  /** The index of the header row, or -1. */
  headerAt: number;
  columns: DetectedColumn[];
}

const SAMPLE_ROWS = 2_000;
const INTEGER = /^\d+$/;

/** The column's first filled cells, however far down they start. */
function valuesIn(rows: readonly TableRow[], column: number): string[] {
  const values: string[] = [];
  for (const { cells } of rows) if (cells[column] && values.push(cells[column]) === SAMPLE_ROWS) break;
  return values;
}

/** A header in words that we do not know still shows: above a column of numbers, or by naming the tag column. */
function looksLikeHeader([first, ...rest]: TableRow[], isSpreadsheet: boolean): boolean {
  if (rest.length === 0) return false;
  const kinds = kindsOf(first.cells, CORPUS_HEADERS);
  if (isSpreadsheet && kinds[0] === 'word' && first.cells.length === 1) return true;
  return first.cells.some((cell, column) => {
    const below = valuesIn(rest, column);
    if (kinds[column] === 'tag' && column > 0) return (isSpreadsheet || cell !== 'POS') && !below.includes(cell);
    const headsNumbers = column === 0 && first.cells.length > 2 && cell !== '' && !INTEGER.test(cell);
    return headsNumbers && below.length > 2 && numberingRole(below) !== undefined;
  });
}

function findHeaderRow(rows: readonly TableRow[], isSpreadsheet: boolean, hasHeader?: boolean): number {
  if (hasHeader === false) return -1;
  const named = findHeader(rows, CORPUS_HEADERS);
  if (named >= 0) return named;
  const sample = rows.slice(0, SAMPLE_ROWS).filter(isFilled);
  // A title fills one cell, a header several.
  const firstWide = sample.findIndex((row) => row.cells.filter(Boolean).length > 1);
  const start = firstWide > 0 && firstWide < 4 ? firstWide : 0;
  return hasHeader || looksLikeHeader(sample.slice(start), isSpreadsheet) ? rows.indexOf(sample[start]) : -1;
}

/** Word numbers rise by one or start again; sentence numbers repeat. */
function numberingRole(values: readonly string[]): ColumnRole | undefined {
  if (values.length === 0 || !values.every((value) => INTEGER.test(value))) return undefined;
  const numbers = values.map(Number);
  if (numbers.every((number, at) => at === 0 || number >= numbers[at - 1])) {
    return new Set(numbers).size < numbers.length ? 'sentence' : 'position';
  }
  return numbers.every((number, at) => at === 0 || number <= 1 || number === numbers[at - 1] + 1)
    ? 'position'
    : undefined;
}

/** Whether the supposed words are a few names in capitals, and the supposed tags are many and are not. */
function areSwapped(words: readonly string[], tags: readonly string[]): boolean {
  const capitalShare = (values: readonly string[]): number =>
    values.filter((value) => /^[A-Z][A-Z$]*$/.test(value)).length / values.length;
  return (
    words.length > 3 &&
    capitalShare(words) > 0.7 &&
    capitalShare(tags) < 0.3 &&
    new Set(words).size < new Set(tags).size
  );
}

function guessRoles(named: (ColumnRole | undefined)[], body: readonly TableRow[], hasHeader: boolean): ColumnRole[] {
  const roles = [...named];
  const values = roles.map((_, column) => valuesIn(body, column));
  const free = (): number[] => [...roles.keys()].filter((column) => !roles[column] && values[column].length > 0);
  const positionAt = roles.indexOf('position');
  // A column called "id" may number the sentences instead, or be something else.
  if (positionAt >= 0) {
    const role = numberingRole(values[positionAt]) ?? 'other';
    roles[positionAt] = role === 'sentence' && roles.includes(role) ? 'other' : role;
  }
  if (!roles.includes('word')) {
    const needed = roles.includes('tag') ? 1 : 2;
    for (const column of free().slice(0, -needed)) {
      const role = numberingRole(values[column]);
      if (!role) break;
      roles[column] = roles.includes(role) ? 'other' : role;
    }
    const [word] = free();
    if (word !== undefined) roles[word] = 'word';
  }
  // Beside a column headed "word", one headed "gloss" or "lemma" is not taken for the tags.
  if (!roles.includes('tag') && !(hasHeader && named.includes('word'))) {
    const [tag] = free();
    if (tag !== undefined) roles[tag] = 'tag';
  }
  const [wordAt, tagAt] = [roles.indexOf('word'), roles.indexOf('tag')];
  if (!named.some(Boolean) && tagAt >= 0 && areSwapped(values[wordAt], values[tagAt]))
    [roles[wordAt], roles[tagAt]] = ['tag', 'word'];
  return roles.map((role) => role ?? 'other');
}

export function findLayout(rows: readonly TableRow[], isSpreadsheet: boolean, options: ReadOptions): Layout {
  const headerAt = findHeaderRow(rows, isSpreadsheet, options.hasHeader);
  const body = rows.slice(headerAt + 1).filter(isFilled);
  const header = rows[headerAt]?.cells ?? [];
  const widthOf = (cells: string[]): number => cells.findLastIndex(Boolean) + 1;
  const width = body.reduce((widest, row) => Math.max(widest, widthOf(row.cells)), widthOf(header));
  if (width > 256)
    throw new InputError('The table has more than 256 columns, where it should have a word on each row.');
  const headers = Array.from({ length: width }, (_, column) => header[column] ?? '');

  const named = kindsOf(headers, CORPUS_HEADERS);
  const [tagAt, universalAt] = [named.indexOf('tag'), named.indexOf('universal')];
  const prefersUpos = options.column === 'upos' && universalAt >= 0 && /^xpos/i.test(headers[tagAt]);
  if (prefersUpos) [named[tagAt], named[universalAt]] = [undefined, 'tag'];
  const roles = options.columns ?? guessRoles(named, body, headerAt >= 0);
  if (body.length > 0 && !roles.slice(0, width).includes('word')) throw new InputError('No column holds the words.');
  const columns = headers.map((name, column) => ({
    role: roles[column] ?? 'other',
    header: name,
    examples: valuesIn(body, column).slice(0, 3),
  }));
  return { headerAt, columns };
}

export type CellReader = (row: TableRow) => string;

export function cellReader(columns: readonly DetectedColumn[], role: ColumnRole): CellReader {
  const column = columns.findIndex((each) => each.role === role);
  return (row) => row.cells[column] ?? '';
}
