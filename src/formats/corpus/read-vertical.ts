// A token on each line, with elements such as `<doc>` and `<s>` on lines of their own.
import type { EnclosingElement } from '../../corpus/carried';
import { readRecords } from '../rows/read-records';
import type { RowGroup } from '../rows/row-sentences';
import type { ReadOptions } from '../types';
import { quotedList } from '../wording';
import {
  attributesOf,
  elementOf,
  isSentenceElement,
  MARKUP,
  referenceIn,
  STRUCTURE_LINE,
  withoutEntities,
} from './markup';
import { withFindings, type Parsed } from './parsed';

const DECLARED_COLUMNS = /<!-- #vrt positional-attributes: (.*?) ?-->/;
/** These end a sentence even in a file that has no sentence elements. Any other may stand inside one. */
const DIVISIONS = /^(corpus|doc|text|file|div\d?|chapter|p|head|title|seg|l|verse|sp|turn)$/;
const MAX_DEPTH = 20;

const isSentence = ([, markup]: EnclosingElement): boolean => isSentenceElement(elementOf(markup)?.name ?? '');

function detailsOf(open: readonly EnclosingElement[]): RowGroup['details'] {
  const sentence = open.findLast(isSentence);
  const attributes = attributesOf(sentence?.[1] ?? '');
  const [reference, speaker] = [referenceIn(attributes), attributes.get('speaker') || attributes.get('who')];
  return {
    approved: attributes.get('approved') !== 'no',
    ...(reference && { reference }),
    ...(speaker && { speaker }),
    ...(open.length > 0 && { carried: { elements: [...open] } }),
  };
}

export function readVertical(text: string, options: ReadOptions): Parsed {
  const isTabbed = /^[^<\n][^\n]*\t/m.test(text);
  const hasSentences = /^\s*<(s|se|sent|sentence)[\s>/]/im.test(text);
  const groups: RowGroup[] = [];
  const open: EnclosingElement[] = [];
  const passed = new Set<string>();
  let group: RowGroup | undefined;

  const readMarkup = (markup: string, line: number): void => {
    const { name, kind } = elementOf(markup) ?? {};
    const last = group?.rows.at(-1);
    if (name === undefined) return;
    if (name === 'g' && last) last.isJoined = true;
    const openAt = open.findLastIndex(([, each]) => elementOf(each)?.name === name);
    const isInSentence = hasSentences ? open.some(isSentence) : group !== undefined;
    const isInline = isInSentence && !isSentenceElement(name) && !DIVISIONS.test(name);
    if (name === 'g' || (isInline && !(kind === 'close' && openAt >= 0))) {
      if (name !== 'g') passed.add(`<${name}>`);
      return;
    }
    group = undefined;
    // An element that opens again has ended, whether or not the file says so.
    if (openAt >= 0 && (kind === 'close' || !name.startsWith('div'))) open.length = openAt;
    if (kind === 'open' && open.length < MAX_DEPTH) open.push([line, markup]);
  };

  text.split('\n').forEach((content, at) => {
    const isPaddedMarkup = /^<(\/\w+|\w+ [^\t]*=[^\t]*)>\t+$/.test(content);
    if (content.trimStart().startsWith('<') && (isPaddedMarkup || STRUCTURE_LINE.test(content))) {
      for (const [markup] of content.matchAll(new RegExp(MARKUP, 'g'))) readMarkup(markup, at + 1);
    } else if (content.trim() === '') {
      if (!hasSentences) group = undefined;
    } else {
      if (!group) groups.push((group = { rows: [], details: detailsOf(open) }));
      const cells = isTabbed ? content.replace(/^\t+/, '').split('\t') : content.trim().split(/\s+/);
      group.rows.push({ line: at + 1, cells: cells.map((cell) => withoutEntities(cell.trim())) });
    }
  });

  const header =
    DECLARED_COLUMNS.exec(text.slice(0, 2_000))?.[1]
      .split(' ')
      .map((name) => name.replace(/\/$/, '')) ?? [];
  const isNumbered = groups
    .slice(0, 20)
    .every(({ rows }) => rows.every(({ cells }, at) => cells[0] === String(at + 1) && cells.length > 2));
  const read = {
    ...options,
    sentenceBreaks: options.sentenceBreaks ?? (hasSentences ? undefined : ('punctuation' as const)),
  };
  const parsed = readRecords(
    { header, groups, wordAt: isNumbered ? undefined : 0, division: hasSentences ? 'sentences' : 'runs' },
    read,
  );
  return withFindings(parsed, {
    notices:
      hasSentences || options.sentenceBreaks
        ? []
        : ['The file has no <s> elements, so sentences were also split at their final punctuation.'],
    problems:
      passed.size > 0 ? [{ message: `The markup inside sentences is left out: ${quotedList([...passed])}.` }] : [],
  });
}
