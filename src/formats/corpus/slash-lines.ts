// Finds the sentences of a `word/TAG` file, among the ids, markup and line breaks that corpora add.
import type { ReadOptions } from '../types';
import { counted, quoted } from '../wording';
import { attributesOf, elementOf, isSentenceElement, referenceIn, withoutEntities } from './markup';
import { withFindings, type Parsed } from './parsed';
import { endTest } from './sentence-breaks';
import { cutAtLast, hasElements, replaceMarkup, withoutSpacedSeparators } from './shapes';
import { readItemLines, type ItemLine } from './slash-items';
import { share } from './tag-shapes';

const RULE = /^(?:[=*-]{4,}|\*x\*.*)$/;
const CHUNK_BRACKET = /^(?:\[+[A-Z-]*|[A-Z-]*\]+|\(\(|(?:\]\]|\)\))[_/\\]?[A-Z]*)$/;
const HEADER_WORD = /^(id|value|text|sentences?|tagged|tagged_(text|sentences?)|data|no\.?)$/i;
const LEADING_ID = /^ *(?:([^\t]{0,30}\d[^\t]{0,8})\t(?=[^\t]*$)|(\S*\d\S*)\s+)/;
/** Stands for a sentence's element while the text is cut into lines and items. No file holds a zero byte. */
const ELEMENT_MARK = '\0';

interface SlashFile {
  /** A line with no items is a blank line. */
  lines: ItemLine[];
  separator: string;
  notices: string[];
}

const isTagged = (item: string, separator: string): boolean => item.lastIndexOf(separator) > 0;
const itemsOf = (text: string): string[] => text.match(/\S+/g) ?? [];

/** Each sentence element gives one line, however many it takes. Untagged text outside them is the file's header. */
function linesInMarkup(text: string, separator: string): ItemLine[] {
  const references: (string | undefined)[] = [];
  const marked = replaceMarkup(text, (markup) => {
    const element = elementOf(markup);
    const lineEnds = markup.replace(/[^\n]/g, '');
    if (!element || !isSentenceElement(element.name)) return ` ${lineEnds}`;
    if (element.kind !== 'close') references.push(referenceIn(attributesOf(markup)));
    return ` ${ELEMENT_MARK}${element.kind === 'close' ? '' : references.length} ${lineEnds}`;
  });
  const lines: ItemLine[] = [];
  let open: ItemLine | undefined;
  marked.split('\n').forEach((content, at) => {
    const loose: ItemLine = { line: at + 1, items: [] };
    const before = lines.length;
    for (const item of itemsOf(content)) {
      if (!item.startsWith(ELEMENT_MARK)) (open ?? loose).items.push(withoutEntities(item));
      else if (item === ELEMENT_MARK) open = undefined;
      else lines.push((open = { line: at + 1, items: [], reference: references[Number(item.slice(1)) - 1] }));
    }
    const isBlank = references.length === 0 && loose.items.length === 0;
    if (isBlank || loose.items.some((item) => isTagged(item, separator))) lines.splice(before, 0, loose);
  });
  return lines;
}

/** Takes off the id that each line starts with, if nearly all do. */
function linesWithIds(text: string, separator: string): ItemLine[] {
  const contents = text.split('\n');
  // A tagged number is a word, but an id before a tab may hold the separator, as `news_12` does.
  const idOf = (content: string): string | undefined => {
    const [match, beforeTab, beforeSpace] = LEADING_ID.exec(content) ?? [];
    const tag = cutAtLast(beforeTab ?? beforeSpace ?? '', separator)[1];
    const isWord =
      beforeTab === undefined ? isTagged(beforeSpace ?? '', separator) && !/^\d{2,}$/.test(tag) : /^\D+$/.test(tag);
    return isWord ? undefined : match;
  };
  const sample = contents.slice(0, 500).filter((content) => /\S\s+\S/.test(content) && content.includes(separator));
  const hasIds = sample.length > 1 && share(sample, (content) => idOf(content) !== undefined) >= 0.8;
  return contents.map((content, at) => {
    const id = hasIds ? idOf(content) : undefined;
    const reference = id?.trim().replace(/^[[(]|[.:)\]]$/g, '');
    return { line: at + 1, items: RULE.test(content.trim()) ? [] : itemsOf(content.slice(id?.length)), reference };
  });
}

/** Comments and a header row have no tags. Any other untagged line is a sentence that is still to do. */
function dropHeaders({ lines, separator, notices }: SlashFile): void {
  const first = lines.find(({ items }) => items.length > 0);
  let comments = 0;
  let reference: string | undefined;
  for (const line of lines.filter(({ items }) => items.length > 0)) {
    const text = line.items.join(' ');
    const isSetting = /^# ?[\w.]+ ?= /.test(text);
    if (line === first && line.items.every((item) => HEADER_WORD.test(item))) {
      notices.push(`The first line, ${quoted(text)}, is read as a header.`);
    } else if (isSetting || (/^#+$/.test(line.items[0]) && !line.items.some((item) => isTagged(item, separator)))) {
      reference = /^# ?(?:sent_)?id ?= (.+)/.exec(text)?.[1] ?? reference;
      comments++;
    } else {
      line.reference ??= reference;
      reference = undefined;
      continue;
    }
    line.items = [];
  }
  if (comments > 0) notices.push(`${counted(comments, 'line')} of comments gave no words.`);
}

/** Brackets that have no tag of their own, and come in pairs, mark chunks. Says whether there were any. */
function dropChunkBrackets({ lines, separator, notices }: SlashFile): boolean {
  const items = lines.flatMap((line) => line.items).filter((item) => /[[\]]|\(\(|\)\)/.test(item));
  const bare = items.filter((item) => CHUNK_BRACKET.test(item));
  const opensGlued = (item: string): boolean => /^\[[\p{L}\p{N}]/u.test(item) && isTagged(item, separator);
  const closesGlued = (item: string): boolean => /^[\w$]+\]\w*$/.test(cutAtLast(item, separator)[1]);
  const opened = bare.filter((item) => /^[[(]/.test(item)).length + items.filter(opensGlued).length;
  const closed = bare.filter((item) => !/^[[(]/.test(item)).length + items.filter(closesGlued).length;
  if (opened === 0 || Math.abs(opened - closed) > opened / 20) return false;
  for (const line of lines) {
    line.items = line.items
      .filter((item) => !CHUNK_BRACKET.test(item))
      .map((item) => (opensGlued(item) ? item.slice(1) : item))
      .map((item) => (closesGlued(item) ? item.replace(/\]\w*$/, '') : item));
  }
  notices.push(`The brackets of ${counted(opened, 'chunk')} were left out.`);
  return true;
}

function blocksOf(lines: readonly ItemLine[]): ItemLine[][] {
  const blocks: ItemLine[][] = [[]];
  for (const line of lines) {
    if (line.items.length > 0) blocks[blocks.length - 1].push(line);
    else blocks.push([]);
  }
  return blocks.filter((block) => block.length > 0);
}

const joined = (lines: readonly ItemLine[]): ItemLine => ({ ...lines[0], items: lines.flatMap(({ items }) => items) });

/** Joins the lines of a file whose sentences take several each. */
function joinLines(
  file: SlashFile,
  isChunked: boolean,
  options: ReadOptions,
): { lines: ItemLine[]; isMarked: boolean } {
  const blocks = blocksOf(file.lines);
  const lines = blocks.flat();
  const isEnd = endTest(options);
  const isEndItem = (item: string): boolean => isEnd(cutAtLast(item, file.separator)[0]);
  const ends = ({ items }: ItemLine): boolean => {
    const lastWord = items.findLastIndex((item) => /[\p{L}\p{N}]/u.test(cutAtLast(item, file.separator)[0]));
    return items.slice(lastWord + 1).some(isEndItem);
  };
  const inner = blocks.flatMap((block) => block.slice(0, -1));
  const hasIds = blocks.some((block) => block.slice(1).some(({ reference }) => reference));
  if (inner.length === 0 || hasIds) return { lines, isMarked: true };

  const isItemALine =
    share(lines, ({ items }) => items.length === 1) >= 0.9 &&
    (blocks.length > 1 || (lines.length > 4 && lines.some(ends)));
  if (isItemALine) {
    file.notices.push('There is a word on each line, so a line is not a sentence.');
    return { lines: blocks.map(joined), isMarked: blocks.length > 1 };
  }
  if (options.sentenceBreaks === 'marked') return { lines, isMarked: true };
  const lengths = inner.map(({ items }) => items.join(' ').length);
  const longest = lengths.reduce((most, length) => Math.max(most, length), 0);
  const endsInside = lines.filter(({ items }) => items.slice(0, -2).some(isEndItem)).length;
  const isFlowing =
    endsInside >= Math.max(2, lines.length / 8) && share(lengths, (length) => length >= 0.6 * longest) >= 0.8;
  const blocksEnd = share(blocks, (block) => ends(block[block.length - 1])) >= 0.7;
  const isWrapped = share(inner, ends) < 0.35 && (isFlowing || (blocks.length > 1 && blocksEnd));
  if (!isWrapped && !(isChunked && share(inner, ends) < 0.6 && lines.some(ends))) return { lines, isMarked: true };

  file.notices.push('Sentences run over several lines, so a line end does not end one.');
  const sentences = blocks.flatMap((block) =>
    blocksOf(block.flatMap((line) => (ends(line) ? [line, { ...line, items: [] }] : [line]))),
  );
  return { lines: sentences.map(joined), isMarked: !isFlowing };
}

export function readSlash(given: string, separator: string, options: ReadOptions): Parsed {
  const text = withoutSpacedSeparators(given);
  const isInMarkup = hasElements(text);
  const file: SlashFile = {
    separator,
    notices: [],
    lines: (isInMarkup ? linesInMarkup : linesWithIds)(text, separator),
  };
  if (isInMarkup) file.notices.push('The markup round the tagged words is not read as words.');
  else if (file.lines.some(({ reference }) => reference))
    file.notices.push('The id before each sentence is kept as its reference.');
  dropHeaders(file);
  const isChunked = dropChunkBrackets(file);
  const hasSentenceElements = isInMarkup && /<\/(s|se|sent|sentence|u|utterance|utt)>/i.test(text);
  const { lines, isMarked } = hasSentenceElements
    ? { lines: file.lines, isMarked: true }
    : joinLines(file, isChunked, options);
  return withFindings(readItemLines(lines, separator, options, isMarked), { notices: file.notices });
}
