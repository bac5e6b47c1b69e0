// A corpus from a table with a token on each row.
import type { Problem } from '../../corpus/problem';
import { cellReader, hasColumn } from '../corpus/columns';
import { withFindings, type Parsed } from '../corpus/parsed';
import { withPlausibleSentences } from '../corpus/sentence-breaks';
import { isFilled, type TableRow } from '../table/row';
import { titleProblems, type Table } from '../table/table';
import type { DetectedColumn, ReadOptions } from '../types';
import { counted } from '../wording';
import { groupRows, numberingDoubts, withoutDoubleSpacing } from './boundaries';
import { findHeaderRow } from './header';
import { findLayout } from './layout';
import { tokenRowsOf } from './non-token-rows';
import { RANGE_OR_EMPTY_NODE } from './numbering';
import { readGroups, type RowGroup } from './row-sentences';

/** What the layout may have got wrong, where nothing in the file can settle it. */
function layoutDoubts(body: readonly TableRow[], columns: DetectedColumn[], hasHeader: boolean): Problem[] {
  if (!hasHeader) {
    const first = body.find(isFilled);
    const tagOf = cellReader(columns, 'tag');
    const tag = first ? tagOf(first) : '';
    if (!first || !/\p{Ll}/u.test(tag)) return [];
    const rest = body.filter(isFilled).slice(1);
    const isUnlikeTheRest = rest.length > 0 && rest.every((row) => !/\p{Ll}/u.test(tagOf(row)));
    return isUnlikeTheRest ? [{ line: first.line, message: 'This row was read as a word, but may be a header.' }] : [];
  }
  const width = columns.findLastIndex((column) => column.header !== '') + 1;
  return body
    .filter(({ cells }) => cells.length > width && cells.findLastIndex(Boolean) >= width)
    .map(({ line }) => ({ line, message: 'This row has more cells than the header.' }));
}

/** Files that were joined end to end repeat their header. */
function withoutRepeatsOf(header: readonly string[], rows: TableRow[]): TableRow[] {
  const isHeader = ({ cells }: TableRow): boolean =>
    cells[0] === header[0] && header.every((cell, at) => cells[at] === cell);
  return header.length > 1 ? rows.map((row) => (isHeader(row) ? { ...row, cells: [] } : row)) : rows;
}

export function readRows(table: Table, isSpreadsheet: boolean, options: ReadOptions): Parsed {
  const problems = [...table.problems];
  const { rows, header: declared, references, notices } = tokenRowsOf(table, isSpreadsheet, problems);
  const headerAt = declared ? -1 : findHeaderRow(rows, isSpreadsheet, options.hasHeader);
  const header = declared ?? rows[headerAt]?.cells;
  const below = header ? withoutRepeatsOf(header, rows.slice(headerAt + 1)) : rows;
  const layout = findLayout(header ?? [], below.filter(isFilled), options);
  const { columns } = layout;

  const positionOf = cellReader(columns, 'position');
  const spaced = withoutDoubleSpacing(below, columns);
  if (spaced !== below) notices.push('An empty row follows every word, so a single one does not end a sentence.');
  const body = hasColumn(columns, 'position')
    ? spaced.filter((row) => !RANGE_OR_EMPTY_NODE.test(positionOf(row)))
    : spaced;
  if (body.length < spaced.length) {
    notices.push(`${counted(spaced.length - body.length, 'row')} of multiword ranges or empty nodes gave no words.`);
  }
  const groups = groupRows(body, columns);
  const referenced = groups.map((group): RowGroup => {
    // A multiword range may stand between the comment and the first word.
    const reference = references.get(group[0].line) ?? references.get(group[0].line - 1);
    return { rows: group, ...(reference && { details: { reference } }) };
  });

  const parsed = withFindings(readGroups(referenced, columns, table.detected.sheet !== undefined), {
    notices: [...layout.notices, ...notices],
    problems: [
      ...problems,
      ...layout.problems,
      ...titleProblems(rows, headerAt),
      ...layoutDoubts(body, columns, header !== undefined),
      ...numberingDoubts(groups, columns),
    ],
    detected: { ...table.detected, hasHeader: declared ? undefined : headerAt >= 0 },
  });
  const isNumbered = columns.some(({ role, header: name }) => role === 'sentence' && name !== '');
  if (isNumbered && !options.sentenceBreaks) return parsed;
  const isClosed = !isSpreadsheet && body.length > 0 && !isFilled(body[body.length - 1]);
  return withPlausibleSentences(parsed, options, groups.length > 1 || isClosed);
}
