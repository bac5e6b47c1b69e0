// Makes sentences of groups of rows, once the columns' roles are known.
import { layerColumn } from '../../corpus/carried-layers';
import { WORD_LAYERS } from '../../corpus/layers';
import { InputError, type Problem } from '../../corpus/problem';
import type { Sentence, Token } from '../../corpus/sentence';
import { cellReader } from '../corpus/columns';
import { tokenOf, type Parsed } from '../corpus/parsed';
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

const oneLine = (cell: string): string => cell.replace(/[\t\r\n]+/g, ' ');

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
  const has = (role: string): boolean => columns.some((column) => column.role === role);
  // Files that number their words follow CoNLL in writing `_` for no value.
  const blank = has('position') ? '_' : '';
  const tagOf = (row: TableRow): string => (tagCellOf(row) === blank ? '' : tagCellOf(row));
  const tagAt = columns.findIndex((column) => column.role === 'tag');
  const carriedAt = [...columns.keys()].filter((column) => isCarried(columns[column]));
  const headers = carriedAt.map((column) => carriedHeader(columns[column]));

  const readToken = (row: TokenRow): Token[] => {
    const form = wordOf(row);
    if (form === '') {
      problems.push({ line: row.line, message: 'This row has no word and was left out.' });
      return [];
    }
    if (/\n.*[,;]|[,;].*\n/.test(form)) {
      const message = 'A quotation mark runs several rows into one word; in CSV the word " is written """".';
      throw new InputError(message, row.line);
    }
    const token = tokenOf(oneLine(form), oneLine(tagOf(row)));
    if (row.isJoined) token.after = '';
    if (checkOf(row) !== '' && YES.test(checkOf(row))) token.checked = 'imported';
    if (carriedAt.length > 0) token.carried = { cells: carriedAt.map((column) => row.cells[column] ?? '') };
    return [token];
  };

  const readGroup = ({ rows, details }: RowGroup): Sentence[] => {
    const tokens = rows.flatMap(readToken);
    if (tokens.length === 0) return [];
    const untagged = rows.filter((row) => wordOf(row) !== '' && tagOf(row) === '');
    const approvals = rows.map(approvalOf).filter(Boolean);
    const isDenied = has('approved') && !(approvals.length > 0 && approvals.every((cell) => YES.test(cell)));
    const sentence: Sentence = { tokens, approved: !isDenied, ...details };
    // A wholly untagged sentence is ordinary, unless it is one phrase or lacks the very column, as a title would.
    const hasTagCells = hasAllCells || rows.every((row) => row.cells.length > tagAt);
    const isPhrase = tagAt >= 0 && tokens.length === 1 && tokens[0].form.includes(' ');
    const isLeftBlank = untagged.length === tokens.length && hasTagCells && !isPhrase;
    if (untagged.length > 0 && !isLeftBlank && sentence.approved) {
      problems.push({
        line: untagged[0].line,
        message: `There is no tag on ${quotedList(untagged.map(wordOf))}.`,
        isMissingTag: true,
      });
    }
    const reference = rows.map(referenceOf).find(Boolean);
    if (reference) sentence.reference = reference;
    if (headers.length > 0) sentence.carried = { ...sentence.carried, headers };
    return [sentence];
  };

  return {
    sentences: groups.flatMap(readGroup),
    problems,
    detected: { columns },
    universalPairs: has('universal')
      ? groups.flatMap(({ rows }) => rows.map((row): [string, string] => [tagOf(row), universalOf(row)]))
      : [],
  };
}
