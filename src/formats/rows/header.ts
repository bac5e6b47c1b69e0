// Finds the header of a table with a token on each row.
import { CORPUS_HEADERS } from '../corpus/columns';
import { tagShapedShare } from '../corpus/tag-shapes';
import { isFilled, type TableRow } from '../table/row';
import { findHeader, kindsOf } from '../table/table';
import { SAMPLE_ROWS, valuesIn } from './column-content';
import { numberingRole } from './numbering';

const FEWEST_ROWS_TO_COMPARE = 6;

/** A word such as "Garee" above a column of tags in capitals, none of which is spelled like it. */
function headsTags(cell: string, below: readonly string[]): boolean {
  const isName = /^[\p{L}\p{M} ]{4,}$/u.test(cell) && tagShapedShare([cell]) === 0;
  const isUsed = below.some((value) => value.toLowerCase() === cell.toLowerCase());
  return isName && !isUsed && below.length >= FEWEST_ROWS_TO_COMPARE && tagShapedShare(below) === 1;
}

/** A header in words that we do not know still shows: above a column of numbers or tags, or by naming the tags. */
function looksLikeHeader([first, ...rest]: TableRow[], isSpreadsheet: boolean): boolean {
  if (rest.length === 0) return false;
  const kinds = kindsOf(first.cells, CORPUS_HEADERS);
  if (isSpreadsheet && kinds[0] === 'word' && first.cells.length === 1) return true;
  return first.cells.some((cell, column) => {
    const below = valuesIn(rest, column);
    if (kinds[column] === 'tag' && column > 0) {
      const isLemma = first.cells[column - 1].toLowerCase().startsWith(cell.toLowerCase());
      return (isSpreadsheet || cell !== 'POS') && !isLemma && !below.includes(cell);
    }
    if (column > 0) return headsTags(cell, below);
    const headsNumbers = first.cells.length > 2 && cell !== '' && !/\d/.test(cell);
    return headsNumbers && below.length > 2 && numberingRole(below) !== undefined;
  });
}

/** A word such as "no" or "form" beside its tag is no header, though its gloss or lemma may be spelled like one too. */
function isTaggedWord({ cells }: TableRow, rest: readonly TableRow[]): boolean {
  const kinds = kindsOf(cells, CORPUS_HEADERS);
  return cells.some(
    (cell, at) => !kinds[at] && cell !== '' && rest.some((row) => row.cells[at] === cell && row.cells[0] !== cells[0]),
  );
}

/** The index of the header row, or -1. */
export function findHeaderRow(rows: readonly TableRow[], isSpreadsheet: boolean, hasHeader?: boolean): number {
  if (hasHeader === false) return -1;
  const sample = rows.slice(0, SAMPLE_ROWS).filter(isFilled);
  const named = findHeader(rows, CORPUS_HEADERS);
  if (named >= 0 && (hasHeader || !isTaggedWord(rows[named], sample))) return named;
  // A title fills one cell, a header several.
  const firstWide = sample.findIndex((row) => row.cells.filter(Boolean).length > 1);
  const start = firstWide > 0 && firstWide < 4 ? firstWide : 0;
  return hasHeader || looksLikeHeader(sample.slice(start), isSpreadsheet) ? rows.indexOf(sample[start]) : -1;
}
