// A corpus from a table with a token on each row.
import { InputError, type Problem } from '../../corpus/problem';
import type { Sentence, Token } from '../../corpus/sentence';
import { DEFAULT_TOKENIZER_SETTINGS } from '../../tokenizer/settings';
import { commonest } from '../table/delimited';
import { isFilled, titleProblems, type Table, type TableRow } from '../table/table';
import type { DetectedColumn, ReadOptions } from '../types';
import { quoted, quotedList } from '../wording';
import { groupRows, numberingDoubts, splitAtEndMarks } from './boundaries';
import { cellReader, findLayout } from './columns';
import { tokenOf, type Parsed } from './parsed';

const APPROVED = /^(yes|y|true|1|x|✓|✔|ok|approved)$/i;
const COMMENT = /^#+ +\S/;
/** Past this many rows with nothing to part them, a TSV file is taken to be more than one sentence. */
const LONGEST_UNMARKED_SENTENCE = 200;

/** Mends what a hand-typed file of two columns gets wrong: comments, several tabs, a space in place of a tab. */
function mendTyping({ rows, detected }: Table, problems: Problem[]): TableRow[] {
  const filled = rows.filter(isFilled);
  if (detected.separator === ' ') {
    if (commonest(filled.map((row) => row.cells.length)) !== 2) return rows;
    const joined = (cells: string[]): string[] => [cells.slice(0, -1).join(' '), cells[cells.length - 1]];
    return rows.map((row) => (row.cells.length > 2 ? { ...row, cells: joined(row.cells) } : row));
  }
  if (filled.every((row) => row.cells.length === 2)) return rows;
  const tags = new Set(filled.map((row) => row.cells[1]).filter(Boolean));
  const isTag = (text: string): boolean => tags.has(text) || /^[A-Z]+$/.test(text);
  const hasTwoColumns = filled.every(({ cells }) => cells.length < 3 || cells.filter(Boolean).length < 3);
  return rows.flatMap((row) => {
    const { line, cells } = row;
    if (cells.length > 2 && hasTwoColumns && cells[0] !== '' && cells.slice(2).some(isTag)) {
      return [{ line, cells: cells.filter(Boolean) }];
    }
    if (cells.length > 1 || tags.size === 0) return [row];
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

function sentenceReader(
  columns: DetectedColumn[],
  isSheet: boolean,
  problems: Problem[],
): (rows: TableRow[]) => Sentence[] {
  const [wordOf, tagOf, approvalOf] = (['word', 'tag', 'approved'] as const).map((role) => cellReader(columns, role));
  const tagAt = columns.findIndex((column) => column.role === 'tag');
  const hasApprovals = columns.some((column) => column.role === 'approved');
  const isCarried = ({ role, header, examples }: DetectedColumn): boolean =>
    (role === 'other' || role === 'universal') && (header !== '' || examples.length > 0);
  const carriedAt = [...columns.keys()].filter((column) => isCarried(columns[column]));
  const headers = carriedAt.map((column) => columns[column].header);

  const readToken = (row: TableRow): Token[] => {
    const form = wordOf(row);
    if (form === '') {
      problems.push({ line: row.line, message: 'This row has no word and was left out.' });
      return [];
    }
    if (/\n.*[,;]|[,;].*\n/.test(form)) {
      throw new InputError(
        'A quotation mark runs several rows into one word; in CSV the word " is written """".',
        row.line,
      );
    }
    const token = tokenOf(form.replace(/[\t\r\n]+/g, ' '), tagOf(row).replace(/[\t\r\n]+/g, ' '));
    if (carriedAt.length > 0) token.carried = { cells: carriedAt.map((column) => row.cells[column] ?? '') };
    return [token];
  };

  return (rows) => {
    const tokens = rows.flatMap(readToken);
    if (tokens.length === 0) return [];
    const untagged = rows.filter((row) => wordOf(row) !== '' && tagOf(row) === '');
    // A wholly untagged sentence is ordinary, unless it is one phrase or lacks the very column, as a title would.
    const hasTagCells = isSheet || rows.every((row) => row.cells.length > tagAt);
    const isPhrase = tagAt >= 0 && tokens.length === 1 && tokens[0].form.includes(' ');
    const isLeftBlank = untagged.length === tokens.length && hasTagCells && !isPhrase;
    if (untagged.length > 0 && !isLeftBlank) {
      problems.push({ line: untagged[0].line, message: `There is no tag on ${quotedList(untagged.map(wordOf))}.` });
    }
    const approvals = rows.map(approvalOf).filter(Boolean);
    const approved = !hasApprovals || (approvals.length > 0 && approvals.every((cell) => APPROVED.test(cell)));
    return [{ tokens, approved, ...(headers.length > 0 && { carried: { headers } }) }];
  };
}

/** What the layout may have got wrong, where nothing in the file can settle it. */
function layoutDoubts(body: readonly TableRow[], columns: DetectedColumn[], hasHeader: boolean): Problem[] {
  if (!hasHeader) {
    const [first, ...rest] = body.filter(isFilled);
    const tagOf = cellReader(columns, 'tag');
    const tag = first ? tagOf(first) : '';
    const isUnlikeTheRest = rest.length > 0 && /\p{Ll}/u.test(tag) && rest.every((row) => !/\p{Ll}/u.test(tagOf(row)));
    return isUnlikeTheRest ? [{ line: first.line, message: 'This row was read as a word, but may be a header.' }] : [];
  }
  const width = columns.findLastIndex((column) => column.header !== '') + 1;
  const doubts: Problem[] = body
    .filter((row) => row.cells.findLastIndex(Boolean) >= width)
    .map(({ line }) => ({ line, message: 'This row has more cells than the header.' }));
  const unread = columns.filter((column) => column.role === 'other').map((column) => column.header);
  if (unread.length > 0 && !columns.some((column) => column.role === 'tag')) {
    doubts.push({ message: `No column is headed "tag", so ${quotedList(unread)} was not read as tags.` });
  }
  return doubts;
}

export function readRows(table: Table, isSpreadsheet: boolean, options: ReadOptions): Parsed {
  const problems = [...table.problems];
  const rows = isSpreadsheet ? table.rows : mendTyping(table, problems);
  const { headerAt, columns } = findLayout(rows, isSpreadsheet, options);
  const hasHeader = headerAt >= 0;
  const body = rows.slice(headerAt + 1);

  let groups = groupRows(body, columns);
  const [first, ...others] = groups.filter((group) => group.length > 0);
  const isMarked = others.length > 0 || columns.some((column) => column.role === 'sentence');
  const isClosed = groups[groups.length - 1].length === 0;
  if (first && !isMarked && (isSpreadsheet || hasHeader || (!isClosed && first.length > LONGEST_UNMARKED_SENTENCE))) {
    groups = splitAtEndMarks(first, cellReader(columns, 'word'), options.tokenizer ?? DEFAULT_TOKENIZER_SETTINGS);
    if (groups.length > 1) {
      problems.push({ message: 'Nothing marks where sentences end, so they were split at their final punctuation.' });
    }
  }
  const sentences = groups.flatMap(sentenceReader(columns, table.detected.sheet !== undefined, problems));

  const [tagOf, universalOf] = [cellReader(columns, 'tag'), cellReader(columns, 'universal')];
  return {
    sentences,
    problems: problems.concat(
      titleProblems(rows, headerAt),
      layoutDoubts(body, columns, hasHeader),
      numberingDoubts(groups, columns),
    ),
    detected: { ...table.detected, hasHeader, columns },
    universalPairs: body.filter(universalOf).map((row) => [tagOf(row), universalOf(row)]),
  };
}
