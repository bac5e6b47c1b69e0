// Lists, tuples and dictionaries as Python prints them. NumPy's lists, which have no commas, are read too.
import { InputError } from '../../corpus/problem';
import { quoted } from '../wording';

export type Literal = string | number | boolean | null | Literal[] | { [key: string]: Literal };

/** A value of a file, and the line on which it starts. */
export interface PlacedValue {
  line: number;
  value: Literal;
}

const PIECE =
  /[\s,]*(?:([[({])|([\])}])|[ub]?('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*")|(-?\d[\d.]*|None|[Tt]rue|[Ff]alse|null|nan)|:|$)/y;
const ESCAPE = /\\(?:x([\da-f]{2})|u([\da-f]{4})|U(000[\da-f]{5})|(.))/g;
const MAX_DEPTH = 50;

function unquoted(literal: string): string {
  return literal.slice(1, -1).replace(ESCAPE, (_, byte?: string, unit?: string, wide?: string, other = '') => {
    const code = byte ?? unit ?? wide;
    return code ? String.fromCodePoint(parseInt(code, 16)) : String(other).replace(/[nt]/, ' ');
  });
}

function constantOf(text: string): Literal {
  if (/\d/.test(text)) return Number(text);
  return /^n/i.test(text) ? null : /^t/i.test(text);
}

function dictionaryOf(items: Literal[]): Literal {
  return Object.fromEntries(items.flatMap((item, at) => (at % 2 === 0 ? [[String(item), items[at + 1] ?? null]] : [])));
}

/** The values that follow one another in the text. */
export function parseLiterals(text: string): PlacedValue[] {
  const lines: number[] = [];
  let line = 1;
  const open: Literal[][] = [[]];
  const fault = (at: number, message: string): InputError =>
    new InputError(message, text.slice(0, at).split('\n').length);
  for (let at = 0; at < text.length; at = PIECE.lastIndex) {
    PIECE.lastIndex = at;
    const [piece, opener, closer, string, constant] = PIECE.exec(text) ?? [];
    if (piece === undefined || (closer && open.length === 1) || open.length > MAX_DEPTH) {
      const start = at + text.slice(at).search(/[^\s,]/);
      throw fault(start, `This Python list cannot be read from ${quoted(text.slice(start))}.`);
    }
    if (piece.includes('\n')) line += piece.split('\n').length - 1;
    if (open.length === 1) lines[open[0].length] = line;
    if (opener) open.push([]);
    const closed = closer ? open.pop() : undefined;
    const items = open[open.length - 1];
    if (closed) items.push(closer === '}' ? dictionaryOf(closed) : closed);
    if (string) items.push(unquoted(string));
    if (constant) items.push(constantOf(constant));
  }
  if (open.length > 1) throw fault(text.trimEnd().length, 'A Python list is not closed: the file may be cut off.');
  return open[0].map((value, at) => ({ line: lines[at], value }));
}

/** The list that a cell holds, if that is all that it holds. */
export function listIn(cell: string): Literal[] | undefined {
  if (!/^\[.+\]$/s.test(cell)) return undefined;
  try {
    const values = parseLiterals(cell);
    return values.length === 1 && Array.isArray(values[0].value) ? values[0].value : undefined;
  } catch {
    // Some programs print a list without quotes.
    return /^\[[^\s[\]]+(, [^\s[\]]+)+\]$/.test(cell) ? cell.slice(1, -1).split(', ') : undefined;
  }
}
