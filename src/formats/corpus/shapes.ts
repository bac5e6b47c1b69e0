// Tests of what a file's first lines look like, for the formats that have no mark of their own.
import { commonest, sampleLines } from '../table/delimited';
import { findHeader } from '../table/table';
import { CORPUS_HEADERS } from './columns';

const TAG_SEPARATORS = ['/', '\\', '_', '|'];
const CAPITAL_TAG = /^\p{Lu}[\p{Lu}\d$+:._-]*$/u;

export function share<Item>(items: readonly Item[], test: (item: Item) => boolean): number {
  return items.filter(test).length / Math.max(1, items.length);
}

export const wordsOf = (line: string): string[] => line.trim().split(/\s+/);

/** Tags are in capitals, or else short and few. */
function lookLikeTags(values: readonly string[]): boolean {
  const lettered = values.filter((value) => /\p{L}/u.test(value));
  if (share(lettered, (value) => CAPITAL_TAG.test(value)) >= 0.7) return true;
  const areFew = new Set(lettered).size <= 0.7 * lettered.length;
  return areFew && share(lettered, (value) => value.length <= 12 && !/[\s.!?]$/.test(value)) >= 0.9;
}

/** From 0 to 1: how much of the text is tagged with this separator. */
function taggedShare(lines: readonly string[], separator: string): number {
  const isTagged = (item: string): boolean => {
    const at = item.lastIndexOf(separator);
    return at > 0 && !item.includes('://') && !/^[\d\p{P}]*\d[\p{P}]*$/u.test(item.slice(at + 1, at + 20));
  };
  const isClearlyTagged = (item: string): boolean => {
    const at = item.lastIndexOf(separator);
    return isTagged(item) && CAPITAL_TAG.test(item.slice(at + 1)) && /[\p{Ll}\p{Lo}]/u.test(item.slice(0, at));
  };
  const itemsByLine = lines.map(wordsOf);
  const items = itemsByLine.flat();
  const tagged = share(items, isTagged);
  // A text may have only a few fixed points, or only its first sentences done.
  const isPartlyTagged =
    share(items, isClearlyTagged) >= 0.1 ||
    itemsByLine.some((line) => line.length > 2 && line.every(isTagged) && line.some(isClearlyTagged));
  return tagged > 0.5 || isPartlyTagged ? tagged : 0;
}

export function detectTagSeparator(text: string): string | undefined {
  const lines = sampleLines(text);
  const shares = TAG_SEPARATORS.map((separator) => taggedShare(lines, separator));
  const best = Math.max(...shares);
  return best > 0 ? TAG_SEPARATORS[shares.indexOf(best)] : undefined;
}

export function hasHeader(lines: readonly string[], separator: string | RegExp): boolean {
  const rows = lines.slice(0, 12).map((line, at) => ({ line: at, cells: line.trim().split(separator) }));
  // Prose can hold "word, tag" too, but not with the same number of cells on most lines.
  const header = rows[findHeader(rows, CORPUS_HEADERS)];
  return (
    header !== undefined && share(rows.slice(header.line), (row) => row.cells.length === header.cells.length) > 0.6
  );
}

export function hasColumns(lines: readonly string[], separator: string | RegExp): boolean {
  const rows = lines.map((line) => line.trim().split(separator));
  const width = commonest(rows.map((row) => row.length)) ?? 0;
  const regular = rows.filter((row) => row.length === width);
  if (width < 2 || width > 4 || regular.length < 0.75 * rows.length) return false;
  if (share(regular, (row) => wordsOf(row[0]).length <= 2) < 0.8) return false;
  const lastCells = regular.map((row) => row[width - 1].trim());
  if (width === 2) return lookLikeTags(lastCells);
  return share(lastCells, (cell) => CAPITAL_TAG.test(cell)) >= 0.7;
}

/** Indented or numbered paragraphs have tabs too, but long cells. */
export function hasTabColumns(lines: readonly string[]): boolean {
  const isRow = (line: string): boolean =>
    /\S *\t/.test(line) &&
    line.split('\t').filter((cell) => cell.trim() !== '' && wordsOf(cell).length > 4).length === 0;
  const isWordAndTag = (line: string): boolean => /^[^\t]{1,40}\t\p{Lu}{1,8}(\t|$)/u.test(line);
  const rows = lines.filter((line) => !/^#+ [^\t]*$/.test(line) && /\s/.test(line.trimStart()));
  return share(rows, (line) => isRow(line) || isWordAndTag(line)) >= 0.5 && rows.length >= 0.1 * lines.length;
}

export function detectTsvSeparator(text: string): string {
  const lines = sampleLines(text);
  if (hasTabColumns(lines)) return '\t';
  return share(lines, (line) => /\S +\S/.test(line)) > 0.5 ? ' ' : '\t';
}
