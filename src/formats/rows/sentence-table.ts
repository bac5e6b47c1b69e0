// Finds the columns of a table that hold a whole sentence on each row.
import { CORPUS_HEADERS } from '../corpus/columns';
import { listIn, type Literal } from '../corpus/literals';
import { wordsOf } from '../corpus/shapes';
import { areTagsOf, share } from '../corpus/tag-shapes';
import type { TableRow } from '../table/row';
import { kindsOf } from '../table/table';
import { changeRate, valuesIn } from './column-content';

export const SAMPLE_SENTENCES = 200;
const ROWS_ABOVE_BODY = 4;
const LONGEST_REFERENCE = 40;

export interface SentenceTable {
  /** Empty if there is none. */
  header: string[];
  body: TableRow[];
  sample: TableRow[];
  /** The columns in which most cells hold several items. */
  wide: number[];
  referenceOf: (row: TableRow) => string | undefined;
}

export const itemsOf = (cell = ''): Literal[] => listIn(cell) ?? (cell === '' ? [] : wordsOf(cell));

function wideColumns(rows: readonly TableRow[]): number[] {
  const width = rows.reduce((widest, { cells }) => Math.max(widest, cells.length), 0);
  return [...Array(width).keys()].filter((at) => {
    const values = valuesIn(rows, at).filter((value) => !value.startsWith('#'));
    const areLabels = share(values, (value) => /^\S+ ?[:#]? [\d:.]+$/.test(value)) >= 0.9;
    // A sentence that is repeated beside each of its words does not make a row a sentence.
    const isRepeated = values.length > 3 && changeRate(values) < 0.5;
    const haveSeveral = share(values, (value) => /\S\s+\S/.test(value) || listIn(value) !== undefined) >= 0.5;
    return values.length >= 0.3 * rows.length && haveSeveral && !areLabels && !isRepeated;
  });
}

/** The rows above the first that has a sentence in it are titles, and the last of them is the header. */
function bodyStart(rows: readonly TableRow[], wide: readonly number[], hasHeader?: boolean): number {
  if (hasHeader === false) return 0;
  const isName = (cell = ''): boolean =>
    /^(?:[\p{L}\p{M}#]+(?:_\p{Ll}+)*\d?|[\p{L}]+ (?:sentences?|texts?|tags?|words|tokens)|.* of speech)$/iu.test(cell);
  const isHeader = ({ cells }: TableRow): boolean => wide.every((at) => isName(cells[at]));
  const namedAt = rows
    .slice(0, ROWS_ABOVE_BODY)
    .findIndex((row) => isHeader(row) && kindsOf(row.cells, CORPUS_HEADERS).some(Boolean));
  if (namedAt >= 0) return namedAt + 1;
  // A first sentence of one word has a tag like those of the other sentences.
  const later = new Set(
    rows.slice(1, SAMPLE_SENTENCES).flatMap(({ cells }) => wide.flatMap((at) => itemsOf(cells[at]))),
  );
  const isNew = wide.every((at) => !later.has(rows[0].cells[at]) && !/(^|_)[A-Z]+$/.test(rows[0].cells[at]));
  return hasHeader || (rows.length > 1 && isHeader(rows[0]) && isNew) ? 1 : 0;
}

/** Spells as lists the cells of a table whose words and tags are joined by commas or bars, and not by spaces. */
export function withJoinedCellsAsLists(rows: TableRow[]): TableRow[] {
  const sample = rows.slice(0, SAMPLE_SENTENCES);
  for (const mark of [',', '|']) {
    const split = (cell = ''): string[] => cell.split(mark).map((item) => item.trim());
    const isJoined = (cell: string): boolean =>
      cell.includes(mark) && !cell.startsWith('[') && !split(cell).some((item) => item.includes(' '));
    const joined = [...(sample.at(-1)?.cells.keys() ?? [])].filter(
      (at) => share(valuesIn(sample, at), isJoined) >= 0.6,
    );
    const [words, tags] = [joined[0], joined[1]].map((at) => sample.flatMap(({ cells }) => split(cells[at])));
    if (joined.length < 2 || !areTagsOf(words, tags) || tags.some((tag) => tag.includes('='))) continue;
    const isHeader = (row: TableRow): boolean => row === rows[0] && !joined.some((at) => row.cells[at]?.includes(mark));
    return rows.map((row) =>
      isHeader(row)
        ? row
        : {
            ...row,
            cells: row.cells.map((cell, at) => (cell && joined.includes(at) ? JSON.stringify(split(cell)) : cell)),
          },
    );
  }
  return rows;
}

/** `rows` has no empty ones. */
export function findSentenceTable(rows: readonly TableRow[], hasHeader?: boolean): SentenceTable | undefined {
  const wide = wideColumns(rows.slice(rows.length > 2 ? 1 : 0, SAMPLE_SENTENCES));
  if (wide.length === 0) return undefined;
  const start = bodyStart(rows, wide, hasHeader);
  const [header, body] = [rows[start - 1]?.cells ?? [], rows.slice(start)];
  const hasWordColumn = kindsOf(header, CORPUS_HEADERS).some((kind, at) => kind === 'word' && !wide.includes(at));
  if (hasWordColumn || body.length === 0) return undefined;
  const sample = body.slice(0, SAMPLE_SENTENCES);
  const referenceAt = [...sample[0].cells.keys()].find((at) => {
    const values = valuesIn(sample, at);
    const areIds = changeRate(values) > 0.5 && share(values, (value) => /\d/.test(value)) >= 0.9;
    const isNamed = /^(id|ref|reference)$/i.test(header[at] ?? '');
    return (
      !wide.includes(at) &&
      (isNamed || (areIds && at < wide[0])) &&
      values.every(({ length }) => length <= LONGEST_REFERENCE)
    );
  });
  return { header, body, sample, wide, referenceOf: ({ cells }) => cells[referenceAt ?? -1] || undefined };
}
