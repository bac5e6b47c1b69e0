import type { ConlluColumn } from '../../corpus/carried';
import { FIELD, FIELD_COUNT, hasSpaceAfter, UNSET } from '../../corpus/conllu-rows';
import { InputError, type Problem } from '../../corpus/problem';
import type { Sentence, Token } from '../../corpus/sentence';
import { counted, quoted } from '../wording';
import type { Parsed } from './parsed';

export const UNAPPROVED_COMMENT = '# approved = no';
export const XPOS_COMMENT = '# tag_column = xpos';

const ID = /^(\d+)(?:([-.])(\d+))?$/;

/** A sentence being read. */
interface Block {
  tokens: Token[];
  comments: string[];
  otherLines: string[];
  approved: boolean;
  range?: { last: number; spaceAfter: boolean; line: number };
}

const newBlock = (): Block => ({ tokens: [], comments: [], otherLines: [], approved: true });

export function tagIn(field: string): string {
  const tag = field.trim();
  return tag === UNSET ? '' : tag;
}

/** XPOS if Brillig wrote it so, or if it alone is filled in. */
function detectColumn(text: string): ConlluColumn {
  if (text.includes(`${XPOS_COMMENT}\n`)) return 'xpos';
  const hasUpos = /^\d+\t[^\t\n]*\t[^\t\n]*\t[^_\t\n]/m.test(text);
  return !hasUpos && /^\d+(?:\t[^\t\n]*){3}\t[^_\t\n]/m.test(text) ? 'xpos' : 'upos';
}

function fieldsOf(text: string, line: number): string[] {
  const fields = text.trim().split(text.includes('\t') ? '\t' : / +/);
  if (fields.length === FIELD_COUNT) return fields;
  // An empty last field is trimmed away with the padding.
  if (text.split('\t').length === FIELD_COUNT) return text.split('\t');
  const message = `A CoNLL-U line has ${FIELD_COUNT} fields between tabs, but this one has ${fields.length}.`;
  throw new InputError(message, line);
}

function addLine(block: Block, fields: string[], line: number, column: ConlluColumn): void {
  const id = fields[FIELD.id].trim();
  const [, first, mark, second] = ID.exec(id) ?? [];
  if (first === undefined) throw new InputError(`${quoted(id)} is not a CoNLL-U word number.`, line);
  const position = block.tokens.length + 1;
  const isInPlace = Number(first) === (mark === '.' ? position - 1 : position);
  if (!isInPlace || (mark === '-' && (Number(second) <= position || block.range))) {
    throw new InputError(`The ID ${quoted(id)} is out of order: word ${position} comes next.`, line);
  }
  const spaceAfter = hasSpaceAfter(fields[FIELD.misc]);
  if (mark) {
    block.otherLines.push(fields.with(FIELD.id, id).join('\t'));
    if (mark === '-') block.range = { last: Number(second), spaceAfter, line };
    return;
  }
  if (fields[FIELD.form] === '') throw new InputError('The word is missing.', line);
  const isSpaced = block.range ? block.range.last === position && block.range.spaceAfter : spaceAfter;
  if (block.range?.last === position) block.range = undefined;
  const carried = { conllu: fields.slice(FIELD.lemma).join('\t') };
  const token: Token = { form: fields[FIELD.form], after: isSpaced ? ' ' : '', carried };
  const tag = tagIn(fields[FIELD[column]]);
  if (tag !== '') token.tag = tag;
  block.tokens.push(token);
}

function sentenceOf({ tokens, comments, otherLines, approved, range }: Block, column: ConlluColumn): Sentence {
  if (range) throw new InputError('This range goes past the last word of its sentence.', range.line);
  const conllu = otherLines.length > 0 ? { column, comments, otherLines } : { column, comments };
  return { tokens, approved, carried: { conllu } };
}

export function readConllu(text: string, column: ConlluColumn = detectColumn(text)): Parsed {
  const sentences: Sentence[] = [];
  const problems: Problem[] = [];
  const universalPairs: [string, string][] = [];
  let block = newBlock();
  let line = 0;
  const endSentence = (): void => {
    if (block.tokens.length === 0) return;
    const untagged = block.tokens.filter((token) => token.tag === undefined).length;
    if (untagged > 0 && untagged < block.tokens.length) {
      const message = `The sentence that ends here has ${counted(untagged, 'word')} with no ${column.toUpperCase()}.`;
      problems.push({ line: line - 1, message });
    }
    sentences.push(sentenceOf(block, column));
    block = newBlock();
  };

  for (const content of `${text}\n`.split('\n')) {
    line++;
    if (content.trim() === '') endSentence();
    else if (content.trim() === UNAPPROVED_COMMENT) block.approved = false;
    else if (content.trimStart().startsWith('#')) block.comments.push(content);
    else {
      const fields = fieldsOf(content, line);
      addLine(block, fields, line, column);
      if (column === 'xpos') universalPairs.push([tagIn(fields[FIELD.xpos]), fields[FIELD.upos]]);
    }
  }
  if (block.comments.length + block.otherLines.length > 0) {
    problems.push({ message: 'The last lines of the file belong to no sentence and were left out.' });
  }
  return { sentences, problems, detected: { column }, universalPairs };
}
