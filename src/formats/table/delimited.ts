import { InputError, type Problem } from '../../corpus/problem';
import { forEachLine } from '../each-line';
import type { TableRow } from './row';
import { withoutGuard } from './write-csv';

const CSV_SEPARATORS = [',', ';', '\t', '|'];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;]*$/im;
const SAMPLE_CHARACTERS = 20_000;
/** Bounds the table of lines met before, which gains nothing where every line has a number of its own. */
const MOST_SHARED_LINES = 100_000;
const QUOTED_CELL = /^"(?:[^"]|"")+"$/;

export function sampleLines(text: string): string[] {
  const start = Math.max(0, text.search(/\S/));
  const lines = text.slice(start, start + SAMPLE_CHARACTERS).split('\n');
  if (text.length > start + SAMPLE_CHARACTERS && lines.length > 1) lines.pop();
  return lines.filter((line) => line.trim() !== '');
}

export function countsOf<Value>(values: Iterable<Value>): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

export function commonest<Value>(values: Iterable<Value>): Value | undefined {
  return [...countsOf(values)].sort((first, second) => second[1] - first[1]).at(0)?.[0];
}

/** The separator that cuts the most lines into the same number of cells. */
export function detectCsvSeparator(text: string): string {
  const lines = sampleLines(text);
  const declared = SEPARATOR_LINE.exec(lines[0] ?? '');
  if (declared) return declared[1];
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, ''));
  const scores = CSV_SEPARATORS.map((separator) => {
    const widths = unquoted.filter((line) => line.includes(separator)).map((line) => line.split(separator).length);
    const usual = commonest(widths);
    return widths.filter((width) => width === usual).length;
  });
  return CSV_SEPARATORS[scores.indexOf(Math.max(...scores))];
}

/** A quote opens a cell only as its first character, so padding before one has to go. */
function withoutQuotePadding(text: string, separator: string): string {
  if (!text.includes(' "') || separator.length !== 1 || separator === ' ') return text;
  const boundary = `\\u${separator.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(new RegExp(`(?<=^|${boundary}) *("[^"]*(?:""[^"]*)*")`, 'gm'), '$1');
}

export async function csvRows(text: string, separator: string): Promise<TableRow[]> {
  // Papa Parse would use a comma in place of these, and not say so.
  if (/["\r\n]/.test(separator))
    throw new InputError('A quotation mark or a line break cannot part the columns of CSV.');
  const { default: papa } = await import('papaparse');
  const body = SEPARATOR_LINE.test(sampleLines(text)[0] ?? '') ? text.replace(SEPARATOR_LINE, '') : text;
  const padless = withoutQuotePadding(body, separator);
  const { data, errors } = papa.parse(padless.replace(/\n?$/, '\n'), { delimiter: separator, newline: '\n' });
  let nextLine = 1;
  const rows = data.map((cells): TableRow => {
    const line = nextLine++;
    for (const cell of cells) if (cell.includes('\n')) nextLine += cell.split('\n').length - 1;
    return { line, cells: cells.map((cell) => withoutGuard(cell.trim()).trim()) };
  });
  if (errors.length > 0) {
    const message = 'A quotation mark opens a cell that is not properly closed; in CSV the word " is written """".';
    throw new InputError(message, rows[errors[0].row ?? 0]?.line);
  }
  return rows.slice(0, -1);
}

/**
 * TSV has no quoting, but spreadsheets add it when they save. It is undone only on firm evidence: every quotation mark
 * is part of a well-quoted cell, and either some cell doubles one or quotes a comma, or whole rows are quoted.
 */
function wasQuotedBySpreadsheet(text: string, separator: string): boolean {
  let hasQuotes = false;
  let isEvident = false;
  for (const [line] of text.matchAll(/(?<![^\n])[^\n"]*"[^\n]*/g)) {
    const withQuotes = cellsOf(line, separator).filter((cell) => cell.includes('"'));
    if (!withQuotes.every((cell) => QUOTED_CELL.test(cell))) return false;
    hasQuotes ||= withQuotes.length > 0;
    isEvident ||= withQuotes.some((cell) => cell === '""""' || cell === '","');
  }
  const isQuoted = (line: string): boolean =>
    cellsOf(line, separator).every((cell) => QUOTED_CELL.test(cell) || /^("")?[\d.]*$/.test(cell));
  return isEvident || (hasQuotes && text.split('\n').every(isQuoted));
}

function cellsOf(line: string, separator: string): string[] {
  return separator === ' ' ? line.trim().split(/\s+/) : line.split(separator);
}

/** Most lines of a corpus repeat an earlier one, and share its cells. */
export function tsvRows(text: string, separator: string, problems: Problem[]): TableRow[] {
  const isQuoted = text.includes('"') && wasQuotedBySpreadsheet(text, separator);
  if (isQuoted) problems.push({ message: 'The quotation marks that a spreadsheet put around cells were taken off.' });
  const bare = (cell: string): string =>
    (isQuoted && cell.includes('"') ? cell.slice(1, -1).replaceAll('""', '"') : cell).trim();
  const cellsByLine = new Map<string, string[]>();
  const rows: TableRow[] = [];
  forEachLine(text, (content, line) => {
    let cells = cellsByLine.get(content);
    if (!cells) {
      cells = cellsOf(content, separator);
      for (let at = 0; at < cells.length; at++) cells[at] = bare(cells[at]);
      if (cellsByLine.size < MOST_SHARED_LINES) cellsByLine.set(content, cells);
    }
    rows.push({ line, cells });
  });
  return rows;
}
