// Running text that comes in numbered pieces, such as verses or subtitles.
import type { Sentence } from '../../corpus/sentence';
import type { ReadOptions } from '../types';
import type { Parsed } from './parsed';
import { share } from './tag-shapes';
import { readRunningText } from './text';

export interface Passage {
  text: string;
  reference?: string;
  speaker?: string;
  /** No sentence runs into it from the passage before. */
  isOpening?: boolean;
}

const ENDS_SENTENCE = /\p{Sentence_Terminal}[\p{P}\s]*$/u;
/** Where fewer passages end in a final mark, the text is unpunctuated, and each passage has to stand for a sentence. */
const PUNCTUATED_SHARE = 0.2;
/** How far ahead a token is looked for. One that the tokenizer has mended is not in the text as it stands. */
const SEARCH_LENGTH = 200;

function continues(before: Passage, { text, speaker, isOpening }: Passage): boolean {
  if (isOpening || speaker !== before.speaker || ENDS_SENTENCE.test(before.text)) return false;
  return /^[\p{Ll}\p{Lo}]/u.test(text) || /[,;،፣，、]$/.test(before.text);
}

/** A sentence may run on into the next passage, and is cited by the one in which it starts. */
export async function readPassages(all: readonly Passage[], options: ReadOptions): Promise<Parsed> {
  const passages = all
    .map((each) => ({ ...each, text: each.text.replace(/\s+/g, ' ').trim() }))
    .filter(({ text }) => text);
  const isPunctuated = share(passages, ({ text }) => ENDS_SENTENCE.test(text)) >= PUNCTUATED_SHARE;
  const runsOn = isPunctuated && !options.tokenizer?.sentencePerLine;
  let text = '';
  const ends = passages.map((passage, at) => {
    if (at > 0) text += runsOn && continues(passages[at - 1], passage) ? ' ' : '\n\n';
    text += passage.text;
    return text.length;
  });
  const parsed = await readRunningText(text, options);
  let offset = 0;
  let at = 0;
  const sentences = parsed.sentences.map((sentence): Sentence => {
    sentence.tokens.forEach(({ form }, position) => {
      const found = text.slice(offset, offset + form.length + SEARCH_LENGTH).indexOf(form);
      if (position === 0) while (at + 1 < ends.length && ends[at] <= offset + Math.max(0, found)) at++;
      if (found >= 0) offset += found + form.length;
    });
    const { reference, speaker } = passages[at];
    return { ...sentence, ...(reference && { reference }), ...(speaker && { speaker }) };
  });
  return { ...parsed, sentences };
}
