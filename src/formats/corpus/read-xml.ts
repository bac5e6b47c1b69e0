// XML with an element for each word, whose tag is an attribute or an element inside it.
import { InputError, type Problem } from '../../corpus/problem';
import { NamedValues, readRecords } from '../rows/read-records';
import type { RowGroup } from '../rows/row-sentences';
import type { ReadOptions } from '../types';
import { attributesOf, elementOf, isSentenceElement, MARKUP, referenceIn, withoutEntities } from './markup';
import { withFindings, type Parsed } from './parsed';

/** Best first. A file uses one of these names for its words, and any of the others for something else. */
const WORD_ELEMENTS = ['w', 'tok', 'token', 'word', 'wf', 't'];
const PUNCTUATION = /^(pc|c|punct?|pun|punctuation)$/;
const DIVISION = /^(p|div\d?|head|l|ab|seg|text|doc|document|para|paragraph|verse)$/;
/** The names under which a word's own spelling is found, best first. */
const FORM_NAMES = ['#text', 'orth', 'form', 'word', 'text', 't', 'token', 'surface', 'string', 'wf'];
const RENAMED = new Map(
  Object.entries({ hw: 'lemma', base: 'lemma', lem: 'lemma', l: 'lemma', lex: 'lemma', c5: 'xpos', msd: 'features' }),
);
const REFUSAL =
  'This is XML, but no words with tags were found in it: export it as CoNLL-U, or copy its text and paste that.';

/** A word element that is being read. */
interface Word {
  name: string;
  line: number;
  values: [name: string, value: string][];
  /** The elements that are open inside it. */
  inner: string[];
}

function valuesOfTag(markup: string, name: string, isWord: boolean): [string, string][] {
  // The BNC's SGML names no attribute: `<w NN1>`.
  const bare = isWord ? /^<\w+ ([^\s=>/]+)>$/.exec(markup)?.[1] : undefined;
  if (bare) return [['pos', bare]];
  // FoLiA and others give the value of `<pos>` as an attribute.
  return Array.from(attributesOf(markup), ([key, value]) => [
    !isWord && /^(class|value|val|v)$/.test(key) ? name : key,
    value,
  ]);
}

function rowOf({ values }: Word, columns: NamedValues): string[] | undefined {
  const textOf = (name: string): string => {
    const parts = values.filter(([key]) => key.toLowerCase() === name).map(([, value]) => value);
    return (name === '#text' ? parts.join('') : (parts[0] ?? '')).replace(/\s+/g, ' ').trim();
  };
  const formName = FORM_NAMES.find(textOf);
  if (formName === undefined) return undefined;
  const others = values.filter(
    ([key]) => key !== '#text' && key.toLowerCase() !== formName && !/^(id|n|set|textclass)$/i.test(key),
  );
  return columns.cellsOf([
    ['word', textOf(formName)],
    ...others.map(([key, value]): [string, string] => [
      RENAMED.get(key) ?? key.replace(/^(word|form|text)$/i, 'other $&'),
      key === 'ana' ? value.replace(/^#/, '') : value,
    ]),
  ]);
}

export function readWordElements(text: string, options: ReadOptions): Parsed {
  const wordName = WORD_ELEMENTS.find((name) => new RegExp(String.raw`<(\w+:)?${name}[\s>]`, 'i').test(text));
  const areWordsClosed = new RegExp(String.raw`</(\w+:)?${wordName}>`, 'i').test(text);
  const columns = new NamedValues();
  const groups: RowGroup[] = [];
  const problems: Problem[] = [];
  let group: RowGroup | undefined;
  let details: RowGroup['details'];
  let word: Word | undefined;
  let [line, depth, hasSentences] = [1, 0, false];

  const endWord = (): void => {
    const cells = word && rowOf(word, columns);
    if (word && cells) {
      if (!group) groups.push((group = { rows: [], details }));
      group.rows.push({ line: word.line, cells });
    }
    word = undefined;
  };
  const readText = (content: string): void => {
    if (word)
      word.values.push([
        word.inner.at(-1)?.replace(/^(m|seg|hi|c|supplied|unclear|lb|ana)$/, '#text') ?? '#text',
        content,
      ]);
    // Some corpora leave punctuation outside the words, but a sentence may also repeat its whole text.
    else if (depth === 0 && details) {
      for (const form of content.match(/\S+/g) ?? []) {
        word = { name: '', line, values: [['#text', form]], inner: [] };
        endWord();
      }
    }
  };
  const readElement = (markup: string): void => {
    const { name, kind } = elementOf(markup) ?? {};
    if (name === undefined) return;
    const isWord = name === wordName || (PUNCTUATION.test(name) && (!word || !areWordsClosed));
    if (word && (isWord || !areWordsClosed) && kind !== 'close') endWord();
    if (word && kind === 'close' && (word.inner.length === 0 || name === word.name)) endWord();
    if (word) {
      if (kind === 'close') word.inner.pop();
      else word.values.push(...valuesOfTag(markup, name, false));
      if (kind === 'open') word.inner.push(name);
    } else if (isWord) {
      if (kind !== 'close') word = { name, line, values: valuesOfTag(markup, name, true), inner: [] };
      if (kind === 'empty') endWord();
    } else if (isSentenceElement(name) || DIVISION.test(name)) {
      if (details && !isSentenceElement(name)) depth += kind === 'open' ? 1 : kind === 'close' ? -1 : 0;
      else {
        const opens = isSentenceElement(name) && kind === 'open';
        const reference = opens ? referenceIn(attributesOf(markup)) : undefined;
        [group, details, depth] = [undefined, opens ? { ...(reference && { reference }) } : undefined, 0];
        hasSentences ||= opens;
      }
    } else if (kind !== 'empty') depth += kind === 'open' ? 1 : -1;
  };

  let end = 0;
  for (const { 0: markup, 1: literal, index } of text.matchAll(
    new RegExp(String.raw`<!\[CDATA\[([^]*?)\]\]>|${MARKUP}`, 'g'),
  )) {
    const between = text.slice(end, index);
    if (between.trim() !== '') readText(withoutEntities(between));
    for (let at = between.indexOf('\n'); at >= 0; at = between.indexOf('\n', at + 1)) line++;
    if (literal === undefined) readElement(markup);
    else readText(literal);
    line += markup.split('\n').length - 1;
    end = index + markup.length;
  }
  if (areWordsClosed && word) problems.push({ line, message: 'The last word is not closed: the file may be cut off.' });
  endWord();
  if (groups.length === 0) throw new InputError(REFUSAL);

  const parsed = readRecords(
    { header: columns.header, groups, wordAt: 0, division: hasSentences ? 'sentences' : 'runs' },
    { ...options, sentenceBreaks: options.sentenceBreaks ?? (hasSentences ? undefined : 'punctuation') },
  );
  const hasTags = parsed.sentences.some(({ tokens }) => tokens.some(({ tag }) => tag));
  if (!hasTags && !(wordName === 'w' && hasSentences) && !options.format && !options.columns)
    throw new InputError(REFUSAL);
  return withFindings(parsed, {
    problems,
    notices: [`The words are read from the XML's <${wordName}> elements; the rest of its markup is not kept.`],
  });
}
