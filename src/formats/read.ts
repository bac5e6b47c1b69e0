import { InputError } from '../corpus/problem';
import { countTokens, type Sentence } from '../corpus/sentence';
import { tokenize } from '../tokenizer/tokenize';
import { DEFAULT_TOKENIZER_SETTINGS } from '../tokenizer/settings';
import { extensionOf, openFile, type Opened } from './bytes/open';
import { CORPUS_HEADERS } from './corpus/columns';
import { detectFormat, detectTagSeparator, detectTsvSeparator } from './corpus/detect';
import { checkSize, checkTokenCount, type Parsed } from './corpus/parsed';
import { readConllu } from './corpus/read-conllu';
import { readRows } from './corpus/read-rows';
import { readLines, readSlash } from './corpus/slash';
import { checkTagCount, countTags, findSimilarTags, mergeTags } from './corpus/tags';
import type { Parts } from './office/package';
import { readTable } from './table/table';
import type { InputFile, ReadFormat, ReadOptions, ReadResult } from './types';
import { listedProblems } from './wording';

/** A header and the titles above it. */
const ROWS_THAT_ARE_NOT_TOKENS = 12;

type Read = Parsed & { format: ReadFormat };

async function parseText(text: string, format: ReadFormat, options: ReadOptions): Promise<Parsed> {
  if (format === 'xlsx' || format === 'docx') throw new InputError(`The file is plain text, not an .${format} file.`);
  if (format === 'conllu') {
    checkSize(text, /^\d+\t/gm);
    return readConllu(text, options.column);
  }
  if (format === 'tsv' || format === 'csv') {
    checkSize(text, /^[^\s,;].*/gm, ROWS_THAT_ARE_NOT_TOKENS);
    const separator = options.separator || (format === 'tsv' ? detectTsvSeparator(text) : undefined);
    return readRows(await readTable({ format, text }, CORPUS_HEADERS, { separator }), format === 'csv', options);
  }
  checkSize(text, /\S+/g);
  if (format === 'lines') return readLines(text);
  if (format === 'slash') return readSlash(text, options.separator || (detectTagSeparator(text) ?? '/'));
  return { sentences: tokenize(text, options.tokenizer ?? DEFAULT_TOKENIZER_SETTINGS), problems: [] };
}

/** A Word document may hold a tagged corpus or a table, as well as running text. */
async function parseDocument(parts: Parts, options: ReadOptions): Promise<Read> {
  if (options.format === 'xlsx') throw new InputError('This is a Word document, not an Excel workbook.');
  const { readParagraphs } = await import('./office/read-docx');
  const paragraphs = readParagraphs(parts);
  const lines = paragraphs.join('\n');
  if (lines.trim() === '') throw new InputError('The document has no text.');
  const format = options.format ?? detectFormat(lines, '');
  if (format !== 'text' && format !== 'docx') return { ...(await parseText(lines, format, options)), format };
  return { ...(await parseText(paragraphs.join('\n\n'), 'text', options)), format: 'docx' };
}

/** Text copied from a forum or a chat may come between Markdown's fences. Line numbers stay as they were. */
function withoutCodeFence(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text)?.[0];
  return opening && text.trimEnd().endsWith('\n```') ? text.trimEnd().slice(opening.length, -3) : text;
}

async function parse(opened: Opened, name: string, options: ReadOptions): Promise<Read> {
  if (opened.kind === 'text') {
    const { encoding, encodingGuessed } = opened;
    const text = withoutCodeFence(opened.text);
    if (text.trim() === '') throw new InputError('The file is empty.');
    const format = options.format ?? detectFormat(text, extensionOf(name));
    const parsed = await parseText(text, format, options);
    const detected = { ...parsed.detected, encoding, encodingGuessed };
    return { ...parsed, format, detected, problems: opened.problems.concat(parsed.problems) };
  }
  if (opened.kind === 'docx') return parseDocument(opened.parts, options);
  if ((options.format ?? 'xlsx') !== 'xlsx') throw new InputError(`This is an Excel workbook, not ${options.format}.`);
  const table = await readTable({ format: 'xlsx', parts: opened.parts }, CORPUS_HEADERS, options);
  return { ...readRows(table, true, options), format: 'xlsx' };
}

/** Decides, in place, whose the tags are and which sentences are approved. */
function settleApproval(sentences: readonly Sentence[], areDrafts: boolean): void {
  for (const sentence of sentences) {
    const isTrusted = sentence.approved && !areDrafts;
    for (const token of sentence.tokens) if (token.tag !== undefined) token.origin = isTrusted ? 'linguist' : 'draft';
    sentence.approved = sentence.tokens.every((token) => token.origin === 'linguist');
  }
}

/** Reads a text or a tagged corpus in any format, or throws an InputError that names the cause. */
export async function readCorpus(file: InputFile, options: ReadOptions = {}): Promise<ReadResult> {
  const opened = await openFile(file, options.encoding);
  const { sentences, format, detected, problems, universalPairs } = await parse(opened, file.name, options);
  if (sentences.length === 0) throw new InputError('The file has no words in it.');
  checkTokenCount(countTokens(sentences));
  settleApproval(sentences, options.tags === 'drafts');

  let tags = countTags(sentences, universalPairs);
  const similarTags = findSimilarTags(tags);
  if (options.mergeSimilarTags) {
    mergeTags(sentences, similarTags);
    tags = countTags(sentences, universalPairs);
  }
  checkTagCount(tags.length);
  return { sentences, detected: { ...detected, format }, problems: listedProblems(problems), tags, similarTags };
}
