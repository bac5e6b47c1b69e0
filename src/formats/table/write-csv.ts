import { encodePieces } from '../bytes/encode';

export type Cell = string | number;

// What a spreadsheet would run as a formula, or respell as a number, a date or a truth value. Any apostrophes before
// it count too, so that taking one guard off always gives back what was written.
const FORMULA = /^'*[=+\-@\t\r]/;
const NUMBER_OR_DATE = /^'*\(?[$€£]?[.,]?\d[\d.,:/\-+e ]*[%)]?$/i;
const PLAIN_INTEGER = /^'*(0|[1-9]\d{0,10})$/;
const TRUTH_VALUE = /^'*(true|false)$/i;

function needsGuard(text: string): boolean {
  return FORMULA.test(text) || TRUTH_VALUE.test(text) || (NUMBER_OR_DATE.test(text) && !PLAIN_INTEGER.test(text));
}

export function withoutGuard(text: string): string {
  return text.startsWith("'") && needsGuard(text) ? text.slice(1) : text;
}

function csvCell(cell: Cell): string {
  if (typeof cell === 'number') return String(cell);
  const text = needsGuard(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

function* csvLines(rows: Iterable<readonly Cell[]>): Generator<string> {
  // Without the byte-order mark, Excel would not read it as UTF-8.
  yield '\uFEFF';
  for (const row of rows) yield `${row.map(csvCell).join(',')}\r\n`;
}

/** CSV that is safe to open in a spreadsheet. */
export function writeCsv(rows: Iterable<readonly Cell[]>): Uint8Array<ArrayBuffer> {
  return encodePieces(csvLines(rows));
}
