import { InputError, type Problem } from '../../corpus/problem';
import type { OfficeParts } from '../office/package';
import type { Detected, TableOptions } from '../types';
import { quoted, quotedList } from '../wording';
import { csvRows, detectCsvSeparator, tsvRows } from './delimited';
import { isFilled, type TableRow } from './row';

export interface Table {
  /** Cells are trimmed. Empty rows are kept, since they may end sentences. */
  rows: TableRow[];
  detected: Pick<Detected, 'separator' | 'sheet' | 'sheets'>;
  problems: Problem[];
}

/** For each kind of column, the headers that name it, best first, in lower case. */
export type HeaderNames<Kind extends string> = Record<Kind, readonly string[]>;

const ROWS_ABOVE_HEADER = 10;

/** "Sentence #", "sentence_no." and "POS (UD)" are spelled `sentence`, `sentenceno` and `pos`. */
function headerKey(header: string): string {
  return header.toLowerCase().replace(/\([^()]*\)|[^\p{L}\p{N}]/gu, '');
}

/** The kind of each header cell. Each kind goes to one column at most, and each column to the first kind it fits. */
export function kindsOf<Kind extends string>(cells: readonly string[], names: HeaderNames<Kind>): (Kind | undefined)[] {
  const keys = cells.map(headerKey);
  const kinds = cells.map((): Kind | undefined => undefined);
  for (const kind of Object.keys(names) as Kind[]) {
    const places = names[kind].map((name) =>
      keys.findIndex((key, at) => key === name.replaceAll(' ', '') && !kinds[at]),
    );
    const place = places.find((at) => at >= 0);
    if (place !== undefined) kinds[place] = kind;
  }
  return kinds;
}

/** The index of an early row that names two kinds of column, or -1. What stands above it is a title. */
export function findHeader<Kind extends string>(rows: readonly TableRow[], names: HeaderNames<Kind>): number {
  for (let at = 0, seen = 0; at < rows.length && seen <= ROWS_ABOVE_HEADER; at++) {
    if (!isFilled(rows[at])) continue;
    if (kindsOf(rows[at].cells, names).filter(Boolean).length >= 2) return at;
    seen++;
  }
  return -1;
}

export function titleProblems(rows: readonly TableRow[], headerAt: number): Problem[] {
  const titles = rows.slice(0, Math.max(0, headerAt)).filter(isFilled);
  return titles.map(({ line, cells }) => ({
    line,
    message: `${quoted(cells.join(' ').trim())} stands above the header and was passed over.`,
  }));
}

async function sheetTable(parts: OfficeParts, names: HeaderNames<string>, chosen?: string): Promise<Table> {
  const { readSheets } = await import('../office/read-xlsx');
  const sheets = readSheets(parts).filter((sheet) => sheet.rows.some(isFilled));
  if (sheets.length === 0) throw new InputError('The workbook is empty.');
  const sheetNames = sheets.map((sheet) => sheet.name);
  const sheet =
    chosen === undefined
      ? (sheets.find(({ rows }) => findHeader(rows, names) >= 0) ?? sheets[0])
      : sheets.find(({ name }) => name === chosen);
  if (!sheet) throw new InputError(`No sheet is called ${quoted(chosen ?? '')}: there is ${quotedList(sheetNames)}.`);
  const problems = [...sheet.problems];
  if (chosen === undefined && sheets.length > 1) {
    problems.push({ message: `Of the sheets ${quotedList(sheetNames)}, only ${quoted(sheet.name)} was read.` });
  }
  for (const row of sheet.rows) row.cells = row.cells.map((cell) => cell.trim());
  return { rows: sheet.rows, detected: { sheet: sheet.name, sheets: sheetNames }, problems };
}

async function textTable(text: string, format: 'tsv' | 'csv', chosen?: string): Promise<Table> {
  const problems: Problem[] = [];
  const separator = chosen || (format === 'csv' ? detectCsvSeparator(text) : '\t');
  const rows = format === 'csv' ? await csvRows(text, separator) : tsvRows(text, separator, problems);
  return { rows, detected: { separator }, problems };
}

export type TableSource = { format: 'xlsx'; parts: OfficeParts } | { format: 'tsv' | 'csv'; text: string };

/** The one table reader, for corpora and word lists alike. `names` helps to pick a workbook's sheet. */
export function readTable(source: TableSource, names: HeaderNames<string>, options: TableOptions): Promise<Table> {
  return source.format === 'xlsx'
    ? sheetTable(source.parts, names, options.sheet)
    : textTable(source.text, source.format, options.separator);
}
