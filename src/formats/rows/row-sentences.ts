// Makes sentences of groups of rows, once the columns' roles are known.
import { layerColumn } from '../../corpus/carried-layers';
import { WORD_LAYERS } from '../../corpus/layers';
import { InputError, type Problem } from '../../corpus/problem';
import type { Sentence, Token } from '../../corpus/sentence';
import { cellReader, hasColumn } from '../corpus/columns';
import { tokenOf, type Parsed } from '../corpus/parsed';
import { asCell } from '../spacing';
import type { TableRow } from '../table/row';
import type { DetectedColumn } from '../types';
import { quotedList } from '../wording';

interface TokenRow extends TableRow {
  /** No space follows the token. */
  isJoined?: boolean;
}

export interface RowGroup {
  rows: TokenRow[];
  /** What the file says of the sentence as a whole. */
  details?: Partial<Omit<Sentence, 'tokens'>>;
}

export const YES = /^(yes|y|true|1|x|✓|✔|ok|approved|checked)$/i;

const BREAK = /[\t\r\n]/;

function oneLine(cell: string): string {
  return BREAK.test(cell) ? asCell(cell) : cell;
}

function checkedForm(cell: string, line: number): string {
  if (!BREAK.test(cell)) return cell;
  if (!/\n.*[,;]|[,;].*\n/.test(cell)) return oneLine(cell);
  throw new InputError('A quotation mark runs several rows into one word; in CSV the word " is written """".', line);
}

/** A layer's column is carried under a name that says so, which lets the layer be turned on later. */
function carriedHeader({ role, header }: DetectedColumn): string {
  const layer = WORD_LAYERS.find((each) => each === role);
  return layer && layerColumn([header], layer) < 0 ? layer : header;
}

function isCarried({ role, header, examples }: DetectedColumn): boolean {
  return ['other', 'universal', ...WORD_LAYERS].includes(role) && (header !== '' || examples.length > 0);
}

/** `hasAllCells` is false where a short row may be a title or a stray line, and not an untagged word. */
export function readGroups(groups: readonly RowGroup[], columns: DetectedColumn[], hasAllCells: boolean): Parsed {
  const problems: Problem[] = [];
  const [wordOf, tagCellOf, approvalOf, checkOf, referenceOf, universalOf] = (
    ['word', 'tag', 'approved', 'checked', 'reference', 'universal'] as const
  ).map((role) => cellReader(columns, role));
  const [hasApprovals, hasChecks, hasReferences] = (['approved', 'checked', 'reference'] as const).map((role) =>
    hasColumn(columns, role),
  );
  // Files that number their words follow CoNLL in writing `_` for no value.
  const blank = hasColumn(columns, 'position') ? '_' : '';
  const tagOf = (row: TableRow): string => {
    const cell = tagCellOf(row);
    return cell === blank ? '' : cell;
  };
  const tagAt = columns.findIndex((column) => column.role === 'tag');
  const carriedAt = [...columns.keys()].filter((column) => isCarried(columns[column]));
  const headers = carriedAt.map((column) => carriedHeader(columns[column]));

  const readToken = (row: TokenRow): Token | undefined => {
    const form = wordOf(row);
    if (form === '') {
      problems.push({ line: row.line, message: 'This row has no word and was left out.' });
      return undefined;
    }
    const token = tokenOf(checkedForm(form, row.line), oneLine(tagOf(row)));
    if (row.isJoined) token.after = '';
    if (hasChecks && YES.test(checkOf(row))) token.checked = 'imported';
    if (carriedAt.length > 0) token.carried = { cells: carriedAt.map((column) => row.cells[column] ?? '') };
    return token;
  };

  const isApproved = (rows: readonly TableRow[]): boolean => {
    const approvals = rows.map(approvalOf).filter(Boolean);
    return approvals.length > 0 && approvals.every((cell) => YES.test(cell));
  };

  const reportUntagged = (rows: readonly TableRow[], tokens: readonly Token[]): void => {
    const untagged = rows.filter((row) => wordOf(row) !== '' && tagOf(row) === '');
    // A wholly untagged sentence is ordinary, unless it is one phrase or lacks the very column, as a title would.
    const hasTagCells = hasAllCells || rows.every((row) => row.cells.length > tagAt);
    const isPhrase = tagAt >= 0 && tokens.length === 1 && tokens[0].form.includes(' ');
    if (untagged.length === tokens.length && hasTagCells && !isPhrase) return;
    const message = `There is no tag on ${quotedList(untagged.map(wordOf))}.`;
    problems.push({ line: untagged[0].line, message, isMissingTag: true });
  };

  const readGroup = ({ rows, details }: RowGroup): Sentence[] => {
    const read = rows.map(readToken);
    const tokens = read.includes(undefined) ? read.filter((token) => token !== undefined) : (read as Token[]);
    if (tokens.length === 0) return [];
    const sentence: Sentence = { tokens, approved: !hasApprovals || isApproved(rows), ...details };
    if (sentence.approved && tokens.some(({ tag }) => tag === undefined)) reportUntagged(rows, tokens);
    const reference = hasReferences && rows.map(referenceOf).find(Boolean);
    if (reference) sentence.reference = reference;
    if (headers.length > 0) sentence.carried = { ...sentence.carried, headers };
    return [sentence];
  };

  return {
    sentences: groups.flatMap(readGroup),
    problems,
    detected: { columns },
    universalPairs: hasColumn(columns, 'universal')
      ? groups.flatMap(({ rows }) => rows.map((row): [string, string] => [tagOf(row), universalOf(row)]))
      : [],
  };
}
