// Tests of what a file's first lines look like, for the formats that have no mark of their own.
import { commonest, sampleLines } from '../table/delimited';
import { findHeader, kindsOf } from '../table/table';
import { CORPUS_HEADERS } from './columns';
import { MARKUP } from './markup';
import { areCodesFor, areTagsOf, CAPITAL_TAG, hasLetter, lookLikeTags, share, tagShapedShare } from './tag-shapes';

const TAG_SEPARATORS = ['/', '\\', '_', '|'];
/** Prose has these inside words too, so they count only where nearly every word has one before a tag. */
const RARE_TAG_SEPARATORS = ['#', '~', '^', '+', '=', ':', '@', '*', '-'];
/** What stands before a separator is a tagged word, and not markup. */
const UNTAGGED_MARKUP = new RegExp(String.raw`${MARKUP}(?![/\\_|])`, 'g');
const COMMENT = /^(?:#(?:#* [^\t]*$|\w+ ?=|begin document|end document)|%%(?: [^\t]*)?$)/;
/** More than four words with no tab between them. */
const LONG_CELL = /\S(?:[^\S\t]+\S+){4}/;
const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

export const wordsOf = (line: string): string[] => line.trim().split(/\s+/);
export const withoutComments = (lines: readonly string[]): string[] => lines.filter((line) => !COMMENT.test(line));

/** Only where some element is closed, since `<s>` may be a word. */
export const hasElements = (text: string): boolean => /<\/[A-Za-z][\w:.-]*>(?![/\\_|])/.test(text);

export function replaceMarkup(text: string, replacer: (markup: string) => string): string {
  return text.replace(UNTAGGED_MARKUP, replacer);
}

export function cutAtLast(item: string, separator: string): [form: string, tag: string] {
  const at = item.lastIndexOf(separator);
  return at < 1 ? [item, ''] : [item.slice(0, at), item.slice(at + separator.length)];
}

/** Closes up `word / TAG`, where that is how a text is written throughout. */
export function withoutSpacedSeparators(text: string): string {
  const items = wordsOf(text.slice(0, 2_000));
  const separator = TAG_SEPARATORS.find((mark) => share(items, (item) => item === mark) >= 0.28);
  const tags = items.filter((_, at) => items[at - 1] === separator);
  if (!separator || tags.length < 3 || tagShapedShare(tags) < 0.7 || text.includes('\t')) return text;
  return text.replaceAll(` ${separator} `, separator);
}

interface SampleItems {
  lines: string[][];
  /** Those of all the lines. */
  items: string[];
}

/** From 0 to 1: how much of the text is tagged with this separator. */
function taggedShare({ lines, items }: SampleItems, separator: string): number {
  const marked = items.filter((item) => item.includes(separator));
  if (marked.length === 0) return 0;
  const isTagged = (item: string): boolean => {
    const at = item.lastIndexOf(separator);
    return at > 0 && !item.includes('://') && !/^[\d\p{P}]*\d[\p{P}]*$/u.test(item.slice(at + 1, at + 20));
  };
  const isClearlyTagged = (item: string): boolean => {
    const [form, tag] = cutAtLast(item, separator);
    return isTagged(item) && CAPITAL_TAG.test(tag) && /[\p{Ll}\p{Lo}]/u.test(form);
  };
  const tagged = marked.filter(isTagged).length / Math.max(1, items.length);
  // A text may have only a few fixed points, or only its first sentences done.
  const isPartlyTagged =
    marked.filter(isClearlyTagged).length / Math.max(1, items.length) >= 0.1 ||
    lines.some((line) => line.length > 2 && line.every(isTagged) && line.some(isClearlyTagged));
  return tagged > 0.5 || isPartlyTagged ? tagged : 0;
}

/** The items of the first lines, without markup and the brackets of chunks. */
function sampleItems(text: string): SampleItems {
  const sample = withoutSpacedSeparators(sampleLines(text).join('\n'));
  const bare = hasElements(sample) ? replaceMarkup(sample, () => ' ') : sample;
  const lines = bare.split('\n').map((line) => wordsOf(line).filter((item) => !/^(?:[[\]]*|={4,})$/.test(item)));
  return { lines, items: lines.flat() };
}

function isTaggedThroughout(items: readonly string[], separator: string): boolean {
  if (share(items, (item) => item.includes(separator)) < 0.85) return false;
  const pairs = items.map((item) => cutAtLast(item, separator)).filter(([, tag]) => tag !== '');
  const [words, tags] = [pairs.map(([word]) => word), pairs.map(([, tag]) => tag)];
  return pairs.length >= Math.max(3, 0.85 * items.length) && share(tags, hasLetter) > 0.5 && areTagsOf(words, tags);
}

export function detectTagSeparator(text: string): string | undefined {
  const sample = sampleItems(text);
  const shares = TAG_SEPARATORS.map((separator) => taggedShare(sample, separator));
  const best = Math.max(...shares);
  const rare = best < 0.85 ? RARE_TAG_SEPARATORS.find((mark) => isTaggedThroughout(sample.items, mark)) : undefined;
  return rare ?? (best > 0 ? TAG_SEPARATORS[shares.indexOf(best)] : undefined);
}

/** Whether what stands between the elements is tagged words. */
export function isTaggedInsideMarkup(text: string, separator: string): boolean {
  return hasElements(text.slice(0, 20_000)) && taggedShare(sampleItems(text), separator) >= 0.6;
}

export function hasHeader(lines: readonly string[], separator: string | RegExp): boolean {
  const rows = lines.slice(0, 12).map((line, at) => ({ line: at, cells: line.trim().split(separator) }));
  // Prose can hold "word, tag" too, but not with the same number of cells on most lines.
  const header = rows[findHeader(rows, CORPUS_HEADERS)];
  if (header === undefined || header.cells.some((cell) => wordsOf(cell).length > 4)) return false;
  const below = rows.slice(header.line);
  const named = kindsOf(header.cells, CORPUS_HEADERS).filter(Boolean).length;
  const mayBeProse = typeof separator !== 'string' && (named < header.cells.length / 3 || below.length < 2);
  if (mayBeProse || (header.line > 0 && below.length < 2)) return false;
  const hasQuotedCells =
    below.length > 1 && below.slice(1).every(({ cells }) => cells.some((cell) => /^"[[\w]/.test(cell)));
  return (
    (hasQuotedCells && typeof separator === 'string') ||
    share(below, (row) => row.cells.length === header.cells.length) > 0.6
  );
}

/** Whether the lines are rows of short cells, with a column of words and a column of tags. */
export function hasColumns(lines: readonly string[], separator: string | RegExp): boolean {
  const bare = withoutComments(lines);
  if (typeof separator === 'string' && share(bare, (line) => !line.includes(separator)) > 0.5) return false;
  const rows = bare.map((line) =>
    line
      .trim()
      .split(separator)
      .map((cell) => cell.trim()),
  );
  const width = commonest(rows.map((row) => row.length)) ?? 0;
  const regular = rows.filter((row) => row.length === width);
  if (width < 2 || share(regular, (row) => wordsOf(row[0]).length <= 2) < 0.8) return false;
  const isRegular = regular.length >= 0.75 * rows.length;
  const columns = Array.from({ length: Math.min(width, 7) }, (_, at) =>
    (isRegular ? regular : rows).map((row) => row[at] ?? ''),
  );
  if (width === 2)
    return (
      isRegular &&
      (lookLikeTags(columns[1]) ||
        areCodesFor(columns[0], columns[1]) ||
        (regular.length > 3 && areTagsOf(columns[1], columns[0])))
    );
  const endsInTags = width <= 4 && share(columns[width - 1], (cell) => CAPITAL_TAG.test(cell)) >= 0.7;
  if (isRegular && endsInTags && tagShapedShare(columns.slice(0, 2).flat()) < 0.9) return true;
  // The rows of CoNLL's later tasks differ in length, but number their words.
  const isNumbered = columns.some(
    (column) => column.includes('1') && share(column, (cell) => /^\d+$/.test(cell)) >= 0.95,
  );
  const worded = columns.filter((column) => share(column, hasLetter) >= 0.5);
  const isTags = (column: string[], at: number): boolean =>
    at > 0 && new Set(column).size > 1 && (isRegular ? areTagsOf(worded[0], column) : tagShapedShare(column) >= 0.9);
  return rows.length > 2 && (isRegular || isNumbered) && tagShapedShare(worded[0] ?? []) < 0.5 && worded.some(isTags);
}

/** Indented or numbered paragraphs have tabs too, but long cells. */
export function hasTabColumns(lines: readonly string[]): boolean {
  const isRow = (line: string): boolean => /\S *\t/.test(line) && !LONG_CELL.test(line);
  const isWordAndTag = (line: string): boolean => /^[^\t]{1,40}\t\p{Lu}{1,8}(\t|$)/u.test(line);
  const rows = withoutComments(lines).filter((line) => /\s/.test(line.trimStart()));
  return share(rows, (line) => isRow(line) || isWordAndTag(line)) >= 0.5 && rows.length >= 0.1 * lines.length;
}

/** Whether most lines have a cell of words beside a cell of tags, a printed list, or a tagged cell among others. */
export function hasSentenceCells(lines: readonly string[], separator: string): boolean {
  const parted = lines.filter((line) => line.includes(separator));
  if (parted.length < 0.7 * lines.length) return false;
  const rows = parted.map((line) => line.split(separator).map((cell) => cell.trim()));
  const width = commonest(rows.map((cells) => cells.length)) ?? 0;
  const columns = Array.from({ length: Math.min(width, 12) }, (_, at) => rows.map((cells) => cells[at] ?? ''));
  const wide = columns.filter((cells) => share(cells, (cell) => cell.includes(' ')) >= 0.5);
  const mayBeProse = /^[,;]$/.test(separator);
  if (mayBeProse && (rows.length < 2 || share(rows, (cells) => cells.length === width) < 0.8)) return false;
  const areParallel = (words: string[], tags: string[]): boolean =>
    words !== tags &&
    (!mayBeProse || tagShapedShare(tags.flatMap(wordsOf)) >= 0.9) &&
    share([...words.keys()], (at) => wordsOf(words[at]).length === wordsOf(tags[at]).length) >= 0.5 &&
    areTagsOf(words.flatMap(wordsOf), tags.flatMap(wordsOf));
  if (wide.some((words) => wide.some((tags) => areParallel(words, tags)))) return true;
  if (separator !== '\t') return false;
  const isListed = wide.some((cells) => share(cells, (cell) => /^"?\[['"(].*\]"?$/.test(cell)) >= 0.5);
  const isTagged = (cells: string[]): boolean => detectTagSeparator(cells.join('\n')) !== undefined;
  return isListed || (width > 2 && wide.some(isTagged) && !columns.every(isTagged));
}

/** Whether every second line is the tags of the words on the line above. */
export function areWordAndTagLines(lines: readonly (readonly string[])[]): boolean {
  const pairs = lines.flatMap((words, at) =>
    at % 2 === 0 && at + 1 < lines.length ? [{ words, tags: lines[at + 1] }] : [],
  );
  const [words, tags] = [pairs.flatMap((pair) => pair.words), pairs.flatMap((pair) => pair.tags)];
  const areAligned = share(pairs, (pair) => pair.words.length === pair.tags.length) >= 0.7;
  if (!areAligned || words.length < 2.5 * pairs.length || share(tags, hasLetter) < 0.5) return false;
  return (
    tagShapedShare(words) < 0.3 &&
    (tagShapedShare(tags) >= 0.9 ||
      areCodesFor(words, tags) ||
      (pairs.length > 3 && new Set(pairs.map((pair) => pair.words.length)).size > 2 && areTagsOf(words, tags)))
  );
}

/** Whether a text with no tags is already cut into tokens, one on each line. */
export function hasTokenALine(text: string, lines: readonly string[]): boolean {
  const tokens = withoutComments(lines).map((line) => line.trim());
  if (tokens.length < 4 || share(tokens, (token) => !/\s/.test(token) && token.length <= 40) < 0.93) return false;
  const marks = share(tokens, (token) => /^[\p{P}|]+$/u.test(token));
  const punctuated = share(tokens, (token) => /[\p{L}\p{M}]\p{Terminal_Punctuation}/u.test(token));
  // In a script without spaces, a line with no space in it may be a whole sentence.
  if (marks >= 0.02) return punctuated < 2 * marks;
  const letters = tokens.join('');
  const longestMean = /\p{sc=Han}/u.test(letters) ? 2.5 : 7;
  const areShort = !UNSPACED_SCRIPT.test(letters) || letters.length <= longestMean * tokens.length;
  return punctuated < 0.1 && /\S\n\S+\n\s*\n\S/.test(text.slice(0, 20_000)) && areShort;
}

export function detectTsvSeparator(text: string): string {
  const lines = sampleLines(text);
  if (hasSentenceCells(lines, '|||')) return '|||';
  if (hasTabColumns(lines) || hasSentenceCells(lines, '\t')) return '\t';
  return share(withoutComments(lines), (line) => /\S +\S/.test(line)) > 0.5 &&
    share(lines, (line) => line.includes('\t')) < 0.9
    ? ' '
    : '\t';
}

/** A row of a table whose cells are printed lists starts as JSON or Python does. */
export const hasListCells = (lines: readonly string[]): boolean => /\]\t+\S/.test(lines[0] ?? '');
