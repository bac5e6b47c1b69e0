// One sentence a line: `word/TAG` items, or bare words for the `lines` format.
import { escaped, escapeOf, unescaped } from '../../corpus/escapes';
import type { Problem } from '../../corpus/problem';
import type { Sentence, Token } from '../../corpus/sentence';
import { quoted, quotedList } from '../wording';
import { tokenOf, type Parsed } from './parsed';

const PUNCTUATION = /^\p{P}+$/u;
const LONGEST_SLIP = 200;

function itemsByLine(text: string): string[][] {
  return text.split('\n').map((line) => line.match(/\S+/g) ?? []);
}

function cutAtLast(item: string, separator: string): [form: string, tag: string] {
  const at = item.lastIndexOf(separator);
  return at < 1 ? [item, ''] : [item.slice(0, at), item.slice(at + separator.length)];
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

export function readSlash(text: string, separator: string): Parsed {
  const lines = itemsByLine(text);
  const notation: Notation = { separator, knownTags: new Set() };
  for (const item of lines.flat()) {
    const [form, tag] = cutAtLast(item, separator);
    if (tag !== '' && !form.includes(separator)) notation.knownTags.add(tag);
  }
  const sentences: Sentence[] = [];
  const problems: Problem[] = [];
  lines.forEach((items, at) => {
    if (items.length === 0) return;
    const report = (message: string): void => void problems.push({ line: at + 1, message });
    const tokens = items.flatMap((item) => readItem(item, notation, report));
    const untagged = tokens.filter((token) => token.tag === undefined).map((token) => token.form);
    const isLeftBlank = untagged.length === tokens.length && items.every((item) => item.endsWith(separator));
    if (untagged.length > 0 && !isLeftBlank) report(`There is no tag on ${quotedList(untagged)}.`);
    sentences.push({ tokens, approved: true });
  });
  return { sentences, problems, detected: { separator } };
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

export function writeSlash(sentences: readonly Sentence[]): string {
  return sentences.map(({ tokens }) => `${tokens.map(slashItem).join(' ')}\n`).join('');
}

export function writeLines(sentences: readonly Sentence[]): string {
  return sentences.map(({ tokens }) => `${tokens.map((token) => escaped(token.form)).join(' ')}\n`).join('');
}
