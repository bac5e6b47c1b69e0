// What dictionaries, tagsets and the analyser's tables share: a table with an entry on each row.
import { InputError, type Problem } from '../../corpus/problem';
import { encodePieces } from '../bytes/encode';
import { extensionOf, openFile, type Opened } from '../bytes/open';
import { tabbedLine } from '../spacing';
import { detectCsvSeparator, sampleLines } from '../table/delimited';
import { isFilled, type TableRow } from '../table/row';
import { findHeader, kindsOf, readTable, titleProblems, type HeaderNames, type Table } from '../table/table';
import { spreadsheetBytes } from '../table/write-spreadsheet';
import type { InputFile, TableOptions } from '../types';
import { listedProblems, quotedList } from '../wording';

export interface ListResult<Entry> {
  entries: Entry[];
  /** A row with a problem may have given no entry. */
  problems: Problem[];
}

export type ListFormat = 'tsv' | 'csv' | 'xlsx';

export interface ListShape<Column extends string> {
  /** In the order that a file without a header has, and that we write. The first name is the one we write. */
  headers: HeaderNames<Column>;
  /** A header must name these, or leave a column for them. */
  required: NoInfer<Column>[];
  /** For a required column that the header lacks, the column to read as it. */
  standIns?: Partial<Record<NoInfer<Column>, NoInfer<Column>>>;
  /** This column takes the rest of the row if it is the last, or if the file is parted by spaces. */
  rest?: NoInfer<Column>;
}

export interface ListRow<Column extends string> {
  line: number;
  cells: Record<Column, string>;
}

export interface ListRows<Column extends string> {
  rows: ListRow<Column>[];
  hasHeader: boolean;
  problems: Problem[];
}

/** A file in which nothing at all could be read is the wrong file. */
export function listOf<Entry>(entries: Entry[], problems: readonly Problem[]): ListResult<Entry> {
  const first = problems.find((problem) => problem.line !== undefined);
  if (entries.length === 0 && first)
    throw new InputError(`Nothing in the file could be read: ${first.message}`, first.line);
  return { entries, problems: listedProblems(problems) };
}

function detectSeparator(text: string, extension: string): string {
  const lines = sampleLines(text);
  const isCommon = (pattern: RegExp): boolean => lines.filter((line) => pattern.test(line)).length >= lines.length / 2;
  if (extension === 'csv') return detectCsvSeparator(text);
  if (isCommon(/\t/)) return '\t';
  if (isCommon(/^[^\s,;]+ +[^\s,;]/)) return ' ';
  return detectCsvSeparator(text);
}

function tableOf(opened: Opened, name: string, names: HeaderNames<string>, options: TableOptions): Promise<Table> {
  if (opened.kind === 'docx') throw new InputError('This is a Word document: save the table as .xlsx, CSV or TSV.');
  if (opened.kind !== 'text') return readTable({ format: 'xlsx', parts: opened.parts }, names, options);
  const extension = extensionOf(name);
  const separator = options.separator || detectSeparator(opened.text, extension);
  const format = extension !== 'csv' && /^\s$/.test(separator) ? 'tsv' : 'csv';
  return readTable({ format, text: opened.text }, names, { separator });
}

function findHeaderRow(rows: readonly TableRow[], names: HeaderNames<string>, hasHeader?: boolean): number {
  if (hasHeader === false) return -1;
  const named = findHeader(rows, names);
  if (named >= 0) return named;
  const first = rows.findIndex(isFilled);
  const kinds = kindsOf(rows[first].cells, names);
  const namesTags = kinds.includes('tag') && !rows[first].cells.includes('POS');
  return hasHeader || namesTags ? first : -1;
}

/** The kind of each column of the file. */
function arrange<Column extends string>(
  rows: TableRow[],
  headerAt: number,
  shape: ListShape<Column>,
): (Column | undefined)[] {
  const header = rows[headerAt]?.cells ?? [];
  const kinds = kindsOf(header, shape.headers);
  if (!kinds.some(Boolean)) {
    const starts = rows.filter(isFilled).map((row) => row.cells.findIndex(Boolean));
    const margin = starts.reduce((least, start) => Math.min(least, start));
    const columns = Object.keys(shape.headers) as Column[];
    return shape.required.includes(columns[0]) ? [...Array<undefined>(margin), ...columns] : columns;
  }
  for (const column of shape.required.filter((each) => !kinds.includes(each))) {
    const unnamed = header.findIndex((cell, at) => cell !== '' && !kinds[at]);
    const standIn = kinds.findIndex((kind) => kind !== undefined && kind === shape.standIns?.[column]);
    const free = unnamed < 0 || (standIn >= 0 && standIn < unnamed) ? standIn : unnamed;
    if (free < 0) throw new InputError(`The header has no column "${shape.headers[column][0]}".`, rows[headerAt].line);
    kinds[free] = column;
  }
  return kinds;
}

export async function readList<Column extends string>(
  file: InputFile,
  shape: ListShape<Column>,
  options: TableOptions,
): Promise<ListRows<Column>> {
  const opened = await openFile(file, options.encoding);
  const table = await tableOf(opened, file.name, shape.headers, options);
  if (!table.rows.some(isFilled)) throw new InputError('The file is empty.');
  const headerAt = findHeaderRow(table.rows, shape.headers, options.hasHeader);
  const kinds = arrange(table.rows, headerAt, shape);
  const problems = [
    ...(opened.kind === 'text' ? opened.problems : []),
    ...table.problems,
    ...titleProblems(table.rows, headerAt),
  ];
  const unread = table.rows[headerAt]?.cells.filter((cell, at) => cell !== '' && !kinds[at]) ?? [];
  if (unread.length > 0 && kinds.some(Boolean))
    problems.push({ message: `These columns were not read: ${quotedList(unread)}.` });

  const columns = Object.keys(shape.headers) as Column[];
  const isSpaced = table.detected.separator === ' ';
  const rest =
    shape.rest && ((isSpaced && headerAt < 0) || kinds.at(-1) === shape.rest) ? kinds.indexOf(shape.rest) : -1;
  const rows: ListRow<Column>[] = [];
  const withRestJoined = (cells: string[]): string[] => {
    const filled = cells.slice(rest).filter(Boolean);
    return [...cells.slice(0, rest), filled.join(isSpaced ? ' ' : ', ')];
  };
  for (const { line, cells: given } of table.rows.slice(headerAt + 1).filter(isFilled)) {
    const cells = rest < 0 ? given : withRestJoined(given);
    const named = Object.fromEntries(columns.map((column) => [column, cells[kinds.indexOf(column)] ?? '']));
    const missing = shape.required.find((column) => named[column] === '');
    if (missing) problems.push({ line, message: `This row has no ${shape.headers[missing][0]} and was left out.` });
    else rows.push({ line, cells: named as Record<Column, string> });
    if (cells.findLastIndex(Boolean) >= kinds.length)
      problems.push({ line, message: 'The last cells of this row were not read.' });
  }
  if (!table.rows.slice(headerAt + 1).some(isFilled)) problems.push({ message: 'The list has a header but no rows.' });
  return { rows, hasHeader: headerAt >= 0, problems };
}

export async function writeList<Column extends string>(
  records: readonly Record<NoInfer<Column>, string>[],
  shape: ListShape<Column>,
  format: ListFormat,
): Promise<Uint8Array<ArrayBuffer>> {
  const columns = Object.keys(shape.headers) as Column[];
  const header = columns.map((column) => shape.headers[column][0]);
  const rows = [header, ...records.map((record) => columns.map((column) => record[column]))];
  if (format !== 'tsv') return spreadsheetBytes(rows, format);
  return encodePieces(rows.map(tabbedLine));
}
