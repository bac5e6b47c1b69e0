// One sentence a line: `word/TAG` items, or bare words for the `lines` format.
import { escaped, escapeOf, unescaped } from '../../corpus/escapes';
import type { Problem } from '../../corpus/problem';
import type { Sentence, Token } from '../../corpus/sentence';
import { readRecords } from '../rows/read-records';
import { commonest } from '../table/delimited';
import type { ReadOptions } from '../types';
import { quoted, quotedList } from '../wording';
import { tokenOf, withFindings, type Parsed } from './parsed';
import { withPlausibleSentences } from './sentence-breaks';
import { cutAtLast } from './shapes';
import { hasLetter, share, tagShapedShare } from './tag-shapes';

const PUNCTUATION = /^\p{P}+$/u;
const LONGEST_SLIP = 200;
const SAMPLE_LINES = 500;
/** Fewer items than this may have an odd shape by chance. */
const FEWEST_ITEMS_TO_JUDGE = 4;
/** A tag with levels, such as `N_NN`, after a word and an underscore. */
const LEVELLED_TAG = /^(.+?)_([A-Z]+(?:_[A-Z]+)+)$/;

/** The items of one sentence. */
export interface ItemLine {
  line: number;
  items: string[];
  reference?: string;
}

function itemsByLine(text: string): string[][] {
  return text.split('\n').map((line) => line.match(/\S+/g) ?? []);
}

interface Notation {
  separator: string;
  /** The tags of the file's unambiguous items. */
  knownTags: Set<string>;
}

/** The tag that `text` starts with: a tag of the file, or failing that a run of capitals. */
function leadingTag(text: string, { knownTags }: Notation): string | undefined {
  for (let length = text.length; length > 0; length--) {
    const start = text.slice(0, length);
    if (knownTags.has(start) && !/^\p{Lu}/u.test(text.slice(length))) return start;
  }
  return /^[A-Z]{2,}/.exec(text)?.[0];
}

/** One item's tokens: more than one where a space was lost before punctuation, as in `said/VV./PUNC`. */
function readItem(item: string, notation: Notation, report: (message: string) => void): Token[] {
  const [form, tag] = cutAtLast(item, notation.separator);
  const whole = [tokenOf(unescaped(form), unescaped(tag))];
  const [inner, middle] = cutAtLast(form, notation.separator);
  const maySlip = middle !== '' && item.length <= LONGEST_SLIP && !item.includes('://');
  const innerTag = maySlip ? leadingTag(middle, notation) : undefined;
  if (innerTag === undefined) return whole;

  const rest = middle.slice(innerTag.length);
  if (!PUNCTUATION.test(rest)) {
    report(`${quoted(item)} may be a slip: it was read as the word ${quoted(form)} with the tag ${quoted(tag)}.`);
    return whole;
  }
  report(`${quoted(item)} lacks a space, and was read as two tokens.`);
  const before = readItem(inner + notation.separator + innerTag, notation, report);
  return [...before, tokenOf(rest, unescaped(tag))];
}

/** Items such as `goats|goat|NOUN` are rows of a table. A word that holds the separator gives too many pieces. */
function readFactors(lines: readonly ItemLine[], separator: string, width: number, options: ReadOptions): Parsed {
  const problems: Problem[] = [];
  const groups = lines.map(({ line, items, reference }) => ({
    details: reference ? { reference } : {},
    rows: items.map((item) => {
      const pieces = item.split(separator);
      if (pieces.length === width) return { line, cells: pieces };
      problems.push({ line, message: `${quoted(item)} does not have the ${width} parts that the other items have.` });
      const wordLength = Math.max(1, Math.ceil((pieces.length - width) / 2) + 1);
      const rest = pieces.slice(wordLength);
      const cells = [pieces.slice(0, wordLength).join(separator) || separator, ...rest.filter(Boolean)];
      return { line, cells: cells.slice(0, width) };
    }),
  }));
  return withFindings(readRecords({ header: [], groups, division: 'runs' }, options), { problems });
}

/** How many parts each item has, if that is more than a word and a tag, or if the tag comes first. */
function factorCount(sample: readonly string[], separator: string): number | undefined {
  const split = sample.map((item) => item.split(separator)).filter((pieces) => pieces.slice(0, 2).every(hasLetter));
  const width = commonest(split.map((pieces) => pieces.length)) ?? 0;
  const regular = split.filter((pieces) => pieces.length === width && pieces.every(Boolean));
  if (regular.length < Math.max(FEWEST_ITEMS_TO_JUDGE, 0.9 * split.length, 0.5 * sample.length)) return undefined;
  const shapedAt = (at: number): number => tagShapedShare(regular.map((pieces) => pieces[at]));
  return width > 2 || (width === 2 && shapedAt(0) >= 0.9 && shapedAt(1) < 0.3) ? width : undefined;
}

/** `isMarked` is false where the lines are not the file's sentences, but one run of words. */
export function readItemLines(
  given: readonly ItemLine[],
  separator: string,
  options: ReadOptions,
  isMarked = true,
): Parsed {
  const lines = given.filter(({ items }) => items.length > 0);
  const sample = lines.slice(0, SAMPLE_LINES).flatMap(({ items }) => items);
  const hasLevels = separator === '_' && share(sample, (item) => LEVELLED_TAG.test(item)) >= 0.25;
  const width = hasLevels ? undefined : factorCount(sample, separator);
  if (width) return withFindings(readFactors(lines, separator, width, options), { detected: { separator } });

  const notation: Notation = { separator, knownTags: new Set() };
  for (const item of lines.flatMap(({ items }) => items)) {
    const [form, tag] = cutAtLast(item, separator);
    if (tag !== '' && !form.includes(separator)) notation.knownTags.add(tag);
  }
  const problems: Problem[] = [];
  const sentences = lines.map(({ line, items, reference }): Sentence => {
    const report = (message: string): void => void problems.push({ line, message });
    const tokens = items.flatMap((item) => {
      const levelled = hasLevels ? LEVELLED_TAG.exec(item) : null;
      return levelled ? tokenOf(levelled[1], levelled[2]) : readItem(item, notation, report);
    });
    const untagged = tokens.filter((token) => token.tag === undefined).map((token) => token.form);
    const isLeftBlank = untagged.length === tokens.length && items.every((item) => item.endsWith(separator));
    if (untagged.length > 0 && !isLeftBlank) {
      problems.push({ line, message: `There is no tag on ${quotedList(untagged)}.`, isMissingTag: true });
    }
    return { tokens, approved: true, ...(reference && { reference }) };
  });
  const notices = hasLevels
    ? ['The tags have levels, such as N_NN, so a word ends at the underscore before them.']
    : [];
  return withPlausibleSentences({ sentences, problems, notices, detected: { separator } }, options, isMarked);
}

export function readLines(text: string): Parsed {
  const lines = itemsByLine(text).filter((items) => items.length > 0);
  const sentences = lines.map((items) => ({
    tokens: items.map((item) => tokenOf(unescaped(item), '')),
    approved: true,
  }));
  return { sentences, problems: [] };
}

function slashItem({ form, tag = '' }: Token): string {
  // A form such as `a/B.` would be read as two items that lost their space.
  const looksGlued = form.lastIndexOf('/') > 0 && /\p{P}$/u.test(form) && !form.endsWith('/');
  const word = looksGlued ? escaped(form).replaceAll('/', escapeOf) : escaped(form);
  return `${word}/${escaped(tag).replaceAll('/', escapeOf)}`;
}

export function* writeSlash(sentences: readonly Sentence[]): Generator<string> {
  for (const { tokens } of sentences) yield `${tokens.map(slashItem).join(' ')}\n`;
}

export function* writeLines(sentences: readonly Sentence[]): Generator<string> {
  for (const { tokens } of sentences) yield `${tokens.map((token) => escaped(token.form)).join(' ')}\n`;
}
