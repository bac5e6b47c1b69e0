import type { ConlluCarried, ConlluColumn } from '../../corpus/carried';
import { FIELD, FIELD_COUNT, hasSpaceAfter } from '../../corpus/conllu-rows';
import { InputError, type Problem } from '../../corpus/problem';
import type { Sentence, Token } from '../../corpus/sentence';
import type { ReadOptions } from '../types';
import { forEachLine } from '../each-line';
import { counted, quoted } from '../wording';
import { columnNamedBy, columnsNamedIn, detectColumn, isUposDerived, tagIn } from './conllu-columns';
import { detailsIn, takeMark, UNAPPROVED_COMMENT } from './conllu-values';
import type { Parsed } from './parsed';

const ID = /^(\d+)(?:([-.])(\d+))?$/;

/** A sentence being read. */
interface Block {
  tokens: Token[];
  /** The fields of each token. */
  words: string[][];
  comments: string[];
  otherLines: string[];
  approved: boolean;
  range?: { last: number; spaceAfter: boolean; line: number };
}

const newBlock = (): Block => ({ tokens: [], words: [], comments: [], otherLines: [], approved: true });

function fieldsOf(text: string, line: number): string[] {
  const fields = text.trim().split(text.includes('\t') ? '\t' : / +/);
  if (fields.length === FIELD_COUNT) return fields;
  // An empty last field is trimmed away with the padding.
  if (text.split('\t').length === FIELD_COUNT) return text.split('\t');
  const message = `A CoNLL-U line has ${FIELD_COUNT} fields between tabs, but this one has ${fields.length}.`;
  throw new InputError(message, line);
}

/** Checks the line's ID, and keeps the line of a range or an empty node. Returns whether it is a word's. */
function placeLine(block: Block, fields: string[], line: number): boolean {
  const id = fields[FIELD.id].trim();
  const [, first, mark, second] = ID.exec(id) ?? [];
  if (first === undefined) throw new InputError(`${quoted(id)} is not a CoNLL-U word number.`, line);
  const position = block.tokens.length + 1;
  const isInPlace = Number(first) === (mark === '.' ? position - 1 : position);
  if (!isInPlace || (mark === '-' && (Number(second) <= position || block.range))) {
    throw new InputError(`The ID ${quoted(id)} is out of order: word ${position} comes next.`, line);
  }
  if (!mark) return true;
  block.otherLines.push(fields.with(FIELD.id, id).join('\t'));
  if (mark === '-') block.range = { last: Number(second), spaceAfter: hasSpaceAfter(fields[FIELD.misc]), line };
  return false;
}

function addLine(block: Block, content: string, line: number): void {
  const fields = fieldsOf(content, line);
  const position = block.tokens.length + 1;
  if (fields[FIELD.id] !== String(position) && !placeLine(block, fields, line)) return;
  const spaceAfter = hasSpaceAfter(fields[FIELD.misc]);
  if (fields[FIELD.form] === '') throw new InputError('The word is missing.', line);
  const isSpaced = block.range ? block.range.last === position && block.range.spaceAfter : spaceAfter;
  if (block.range?.last === position) block.range = undefined;
  // A piece of the file takes less room than a copy.
  const isPlain = content.includes('\t') && content.trim().length === content.length;
  const start = fields[FIELD.id].length + fields[FIELD.form].length + 2;
  const carried = { conllu: isPlain ? content.slice(start) : fields.slice(FIELD.lemma).join('\t') };
  block.tokens.push({ form: fields[FIELD.form], after: isSpaced ? ' ' : '', carried });
  block.words.push(fields);
}

function sentenceOf(
  { tokens: untagged, words, comments, otherLines, approved, range }: Block,
  column: ConlluColumn,
): Sentence {
  if (range) throw new InputError('This range goes past the last word of its sentence.', range.line);
  const tokens = untagged.map(({ form, after, carried }, at) => {
    const tag = tagIn(words[at][FIELD[column]]);
    const token: Token = tag === '' ? untagged[at] : { form, after, carried, tag, origin: 'linguist' };
    if (!approved) takeMark(words[at], token);
    return token;
  });
  const conllu: ConlluCarried = otherLines.length > 0 ? { column, comments, otherLines } : { column, comments };
  return { tokens, approved, ...detailsIn(comments), carried: { conllu } };
}

/** Gives the column of each sentence in turn. */
function columnChooser(text: string, { column, defaultColumn }: ReadOptions): (block: Block) => ConlluColumn {
  const named = columnsNamedIn(text);
  let current = column ?? defaultColumn ?? detectColumn(text);
  if (!column && named.length > 1)
    return ({ comments }) => (current = comments.map(columnNamedBy).find(Boolean) ?? current);
  if (column || defaultColumn || named[0] !== 'xpos') return () => current;
  // Version 1 named XPOS alone, even in a file where imported sentences had their tags in UPOS.
  const has = ({ words }: Block, field: number): boolean => words.some((fields) => tagIn(fields[field]));
  return (block) => (block.approved && !has(block, FIELD.xpos) && has(block, FIELD.upos) ? 'upos' : 'xpos');
}

export function readConllu(text: string, options: ReadOptions): Parsed {
  const columnOf = columnChooser(text, options);
  const sentences: Sentence[] = [];
  const problems: Problem[] = [];
  const universalPairs: [string, string][] = [];
  let block = newBlock();
  let line = 0;
  const endSentence = (): void => {
    if (block.tokens.length === 0) return;
    const column = columnOf(block);
    const sentence = sentenceOf(block, column);
    sentences.push(sentence);
    if (column === 'xpos')
      for (const fields of block.words) universalPairs.push([tagIn(fields[FIELD.xpos]), fields[FIELD.upos]]);
    const untagged = sentence.tokens.filter((token) => token.tag === undefined).length;
    if (untagged > 0 && untagged < block.tokens.length && block.approved) {
      const message = `The sentence that ends here has ${counted(untagged, 'word')} with no ${column.toUpperCase()}.`;
      problems.push({ line: line - 1, message, isMissingTag: true });
    }
    block = newBlock();
  };

  forEachLine(text, (content) => {
    line++;
    const trimmed = content.trim();
    if (trimmed === '') endSentence();
    else if (!trimmed.startsWith('#')) addLine(block, content, line);
    else if (trimmed === UNAPPROVED_COMMENT) block.approved = false;
    else block.comments.push(content);
  });
  line++;
  endSentence();
  if (block.comments.length + block.otherLines.length > 0) {
    problems.push({ message: 'The last lines of the file belong to no sentence and were left out.' });
  }
  const carried = sentences.flatMap((sentence) => sentence.carried?.conllu ?? []);
  const inXpos = carried.filter(({ column }) => column === 'xpos');
  if (isUposDerived(universalPairs)) for (const conllu of inXpos) conllu.uposDerived = true;
  // For a file that uses both columns, neither is named, so that reading it again by name cannot lose tags.
  const isMixed = inXpos.length > 0 && inXpos.length < carried.length;
  const notices = isMixed
    ? ['The tags of some sentences were read from UPOS and of others from XPOS, as the file says.']
    : [];
  return { sentences, problems, notices, detected: isMixed ? {} : { column: carried[0]?.column }, universalPairs };
}
