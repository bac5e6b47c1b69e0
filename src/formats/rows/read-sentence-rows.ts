// A corpus from a table with a whole sentence on each row.
import { CORPUS_HEADERS } from '../corpus/columns';
import { listIn, type Literal } from '../corpus/literals';
import { withFindings, type Parsed } from '../corpus/parsed';
import { readPassages } from '../corpus/passages';
import { areWordAndTagLines, detectTagSeparator, wordsOf } from '../corpus/shapes';
import { readItemLines } from '../corpus/slash-items';
import { areCodesFor, lookLikeTags, share, tagShapedShare } from '../corpus/tag-shapes';
import { isFilled, type TableRow } from '../table/row';
import { kindsOf, titleProblems, type Table } from '../table/table';
import type { ReadOptions } from '../types';
import { valuesIn } from './column-content';
import { readNestedValues, UNNAMED } from './nested-values';
import {
  findSentenceTable,
  itemsOf,
  SAMPLE_SENTENCES,
  withJoinedCellsAsLists,
  type SentenceTable,
} from './sentence-table';
import { columnName } from './tag-column';

function itemsIn({ sample }: SentenceTable, column: number): string[] {
  return sample.flatMap(({ cells }) => itemsOf(cells[column]).map(String));
}

function noticeOf({ header, sample }: SentenceTable, reading: string, columns: readonly number[]): Partial<Parsed> {
  const names = columns.map((at) => columnName({ at, header: header[at] ?? '' })).join(' and ');
  const leftOut = sample[0].cells.length > columns.length + 1 ? ' The other columns are not kept.' : '';
  return { notices: [`Each row is read as ${reading}, from ${names}.${leftOut}`] };
}

/** Printed lists, or else a column of tags and those whose cells have as many items on most rows. */
function parallelColumns(table: SentenceTable): number[] {
  const { sample, wide } = table;
  const listed = wide.filter((at) => share(valuesIn(sample, at), (cell) => listIn(cell) !== undefined) >= 0.7);
  const areParallel = (one: number, other: number): boolean => {
    const both = sample.filter(({ cells }) => cells[one] && cells[other]);
    return share(both, ({ cells }) => itemsOf(cells[one]).length === itemsOf(cells[other]).length) >= 0.5;
  };
  const named = kindsOf(table.header, CORPUS_HEADERS);
  const isTags = (at: number): boolean => named[at] === 'tag' || tagShapedShare(itemsIn(table, at)) >= 0.7;
  const tagsAt =
    wide.find(isTags) ??
    wide.findLast((at) => lookLikeTags(itemsIn(table, at)) || areCodesFor(itemsIn(table, wide[0]), itemsIn(table, at)));
  const parallel = tagsAt === undefined ? [] : wide.filter((at) => areParallel(at, tagsAt));
  // Words that do not match their tags are still the words, and each row says what is wrong with it.
  if (parallel.length < 2 && listed.length === 0 && wide.length === 2 && wide.some(isTags)) return wide;
  return listed.length > 1 || parallel.length < 2 ? listed : parallel;
}

function readParallel(table: SentenceTable, options: ReadOptions): Parsed | undefined {
  const { header, body, referenceOf } = table;
  const columns = parallelColumns(table);
  if (columns.length === 0) return undefined;
  const nameOf = (at: number): string => header[at] || UNNAMED + at;
  const named = kindsOf(columns.map(nameOf), CORPUS_HEADERS).indexOf('word');
  const mayBeWords = (at: number): boolean =>
    tagShapedShare(itemsIn(table, at)) < 0.7 &&
    !columns.some((other) => other !== at && areCodesFor(itemsIn(table, other), itemsIn(table, at)));
  const wordAt = columns[named] ?? columns.find(mayBeWords) ?? columns[0];
  const values = body.map((row) => {
    const others = header.map((name, at) => [name, row.cells[at] ?? '']).filter((_, at) => !columns.includes(at));
    const lists = columns.map((at) => [at === wordAt && named < 0 ? 'words' : nameOf(at), itemsOf(row.cells[at])]);
    const value = Object.fromEntries([['reference', referenceOf(row) ?? ''], ...others, ...lists]) as Literal;
    return { line: row.line, value };
  });
  const parsed = readNestedValues(values, options);
  return parsed && withFindings(parsed, noticeOf(table, 'a sentence', columns));
}

function readTaggedCells(table: SentenceTable, options: ReadOptions): Parsed | undefined {
  for (const at of table.wide) {
    const cells = valuesIn(table.sample, at);
    const separator = detectTagSeparator(cells.join('\n'));
    // A cell of tags such as `N_NN` looks tagged too.
    if (!separator || listIn(cells[0]) || (table.wide.length > 1 && tagShapedShare(itemsIn(table, at)) >= 0.7))
      continue;
    const lines = table.body.map((row) => ({
      line: row.line,
      items: row.cells[at]?.match(/\S+/g) ?? [],
      reference: table.referenceOf(row),
    }));
    return withFindings(readItemLines(lines, separator, options), noticeOf(table, 'a tagged sentence', [at]));
  }
  return undefined;
}

async function readUntaggedCells(table: SentenceTable, options: ReadOptions): Promise<Parsed | undefined> {
  const { header, body, sample, wide, referenceOf } = table;
  const kinds = kindsOf(header, CORPUS_HEADERS);
  const at = wide.find((column) => kinds[column] === 'word') ?? wide[0];
  const mayBeWords = (column: number): boolean => share(valuesIn(sample, column), (value) => !/\d/.test(value)) > 0.5;
  const followsWords = !kinds[at] && [...Array(at).keys()].some(mayBeWords);
  if (followsWords || share(valuesIn(sample, at), (cell) => wordsOf(cell).length > 2) < 0.6) return undefined;
  const passages = body.map((row) => ({ text: row.cells[at] ?? '', reference: referenceOf(row), isOpening: true }));
  return withFindings(await readPassages(passages, options), noticeOf(table, 'running text with no tags', [at]));
}

/** A sentence across the cells of a row: words with their tags on the row below, or tagged words. */
function readAcross(rows: readonly TableRow[], options: ReadOptions): Parsed | undefined {
  const lineOf = ({ line, cells }: TableRow): { line: number; items: string[] } => ({
    line,
    items: cells.join(' ').match(/\S+/g) ?? [],
  });
  const sample = rows.slice(0, SAMPLE_SENTENCES).map((row) => lineOf(row).items);
  if (areWordAndTagLines(sample)) {
    const values = rows
      .map(lineOf)
      .flatMap(({ line, items }, at, lines) =>
        at % 2 === 0 ? { line, value: { words: items, tags: lines[at + 1]?.items ?? [] } } : [],
      );
    const parsed = readNestedValues(values, options);
    return parsed && withFindings(parsed, { notices: ['Each line of words is read with the line of tags below it.'] });
  }
  const items = sample.flat();
  const cells = rows.slice(0, SAMPLE_SENTENCES).flatMap((row) => row.cells.filter(Boolean));
  if (cells.length < 0.9 * items.length) return undefined;
  const separator = detectTagSeparator(sample.map((line) => line.join(' ')).join('\n'));
  if (!separator || items.length < 2 * sample.length || share(items, (item) => item.lastIndexOf(separator) > 0) < 0.9)
    return undefined;
  const areTags = lookLikeTags(items.map((item) => item.slice(item.lastIndexOf(separator) + 1)));
  return areTags && items.length > 4 ? readItemLines(rows.map(lineOf), separator, options) : undefined;
}

/** Gives nothing for a table with a token on each row. */
export async function readSentenceRows(table: Table, options: ReadOptions): Promise<Parsed | undefined> {
  const rows = table.rows.filter(isFilled);
  const across = readAcross(rows, options);
  const found = across ? undefined : findSentenceTable(withJoinedCellsAsLists(rows), options.hasHeader);
  const parsed = found
    ? (readTaggedCells(found, options) ?? readParallel(found, options) ?? (await readUntaggedCells(found, options)))
    : across;
  if (!parsed) return undefined;
  const headerAt = found ? rows.length - found.body.length - 1 : -1;
  return withFindings(parsed, {
    problems: [...table.problems, ...titleProblems(rows, headerAt)],
    detected: { separator: undefined, ...table.detected, hasHeader: found && headerAt >= 0 },
  });
}
