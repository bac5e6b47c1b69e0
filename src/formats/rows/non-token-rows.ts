// The lines of a token-a-line file that are not plain tokens: comments, dividers, and slips of typing.
import type { Problem } from '../../corpus/problem';
import { commonest } from '../table/delimited';
import { isFilled, type TableRow } from '../table/row';
import type { Table } from '../table/table';
import { counted, quoted } from '../wording';

interface TokenRows {
  rows: TableRow[];
  /** The header that a comment gives, as in CoNLL-U Plus. */
  header?: string[];
  /** By the line of a sentence's first row. */
  references: Map<number, string>;
  notices: string[];
}

const COMMENT = /^#+ +\S/;
/** Written by a program, so not worth a warning each. */
const SETTING = /^(?:#+ ?[\w.:-]+ ?= ?\S|# ?(?:newdoc|newpar|begin document|end document)\b|# id\s)/;
const COLUMNS_COMMENT = /^# ?global\.columns ?= ?(.*)/;
const ID_COMMENT = /^# ?(?:(?:sent_id|id) ?= ?(.+)|id\s(\S+))/;
const DOCUMENT_START = /^-DOCSTART-/;
const DIVIDER = /^(?:EOS|<eos>|<utt>|[-=*_]{4,})$/i;

/** How each line that the patterns above match starts. */
const MAY_BE_STRUCTURE = /^(?:[#%<=*_-]|EOS)/i;

function withoutStructure({ rows, detected }: Table): TokenRows {
  const found: TokenRows = { rows: [], references: new Map(), notices: [] };
  const width = commonest(rows.slice(0, 2_000).flatMap((row) => (isFilled(row) ? row.cells.length : []))) ?? 1;
  let reference: string | undefined;
  let passed = 0;
  const read = (row: TableRow): void => {
    const { line, cells } = row;
    const text = cells[0]?.startsWith('#') ? (detected.separator === ' ' ? cells.join(' ') : cells[0]) : '';
    const isTaggedWord = cells.length === 2 && width === 2 && !cells[0].includes(' ');
    if (text !== '' && !isTaggedWord && SETTING.test(text)) {
      found.header = COLUMNS_COMMENT.exec(text)?.[1].trim().split(/\s+/) ?? found.header;
      reference = ID_COMMENT.exec(text)?.slice(1).find(Boolean) ?? reference;
      passed++;
    } else if (!isTaggedWord && /^%%( |$)/.test(cells[0] ?? '') && (cells.length === 1 || detected.separator === ' ')) {
      passed++;
    } else if (DOCUMENT_START.test(cells[0] ?? '') || (width > 1 && cells.length === 1 && DIVIDER.test(cells[0]))) {
      found.rows.push({ line, cells: [] });
      passed++;
    } else {
      found.rows.push(row);
      if (reference === undefined || !isFilled(row)) return;
      found.references.set(line, reference.trim());
      reference = undefined;
    }
  };
  rows.forEach((row) => {
    if (reference !== undefined || MAY_BE_STRUCTURE.test(row.cells[0] ?? '')) read(row);
    else found.rows.push(row);
  });
  if (passed > 0) found.notices.push(`${counted(passed, 'line')} of comments or dividers gave no words.`);
  return found;
}

/** In a file of two columns parted by spaces, a longer row has spaces in its word. */
function mendSpaced(rows: TableRow[], problems: Problem[]): TableRow[] {
  const width = commonest(rows.filter(isFilled).map((row) => row.cells.length));
  return rows.flatMap((row) => {
    const { line, cells } = row;
    if (/^#+$/.test(cells[0]) && cells.length > 2 && cells.length !== width) {
      problems.push({ line, message: `The comment ${quoted(cells.join(' '))} was passed over.` });
      return [];
    }
    return width === 2 && cells.length > 2 ? { line, cells: [cells.slice(0, -1).join(' '), ...cells.slice(-1)] } : row;
  });
}

/** Mends what a hand-typed file of two columns gets wrong: comments, several tabs, a space in place of a tab. */
function mendTabbed(rows: TableRow[], problems: Problem[]): TableRow[] {
  if (rows.every((row) => row.cells.length === 2 || !isFilled(row))) return rows;
  const filled = rows.filter(isFilled);
  const tags = new Set(filled.map((row) => row.cells[1]).filter(Boolean));
  const isTag = (text: string): boolean => tags.has(text) || /^[A-Z]+$/.test(text);
  const hasTwoColumns = filled.every(({ cells }) => cells.length < 3 || cells.filter(Boolean).length < 3);
  if (!hasTwoColumns && filled.every(({ cells }) => cells.length > 1)) return rows;
  return rows.flatMap((row) => {
    const { line, cells } = row;
    if (cells.length > 2 && hasTwoColumns && tags.size > 0 && cells[0] !== '' && cells.slice(2).some(isTag)) {
      return [{ line, cells: cells.filter(Boolean) }];
    }
    if (cells.length !== 1 || tags.size === 0) return [row];
    if (COMMENT.test(cells[0]) && !tags.has(cells[0].slice(1).trim())) {
      problems.push({ line, message: `The comment ${quoted(cells[0])} was passed over.` });
      return [];
    }
    const space = cells[0].lastIndexOf(' ');
    if (space < 0 || !isTag(cells[0].slice(space + 1))) return [row];
    problems.push({ line, message: `The space in ${quoted(cells[0])} was read as a tab.` });
    return [{ line, cells: [cells[0].slice(0, space).trim(), cells[0].slice(space + 1)] }];
  });
}

export function tokenRowsOf(table: Table, isSpreadsheet: boolean, problems: Problem[]): TokenRows {
  const found = withoutStructure(table);
  if (isSpreadsheet) return found;
  return { ...found, rows: (table.detected.separator === ' ' ? mendSpaced : mendTabbed)(found.rows, problems) };
}
