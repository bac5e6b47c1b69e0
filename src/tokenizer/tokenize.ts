import type { Sentence, Token } from '../corpus/sentence';
import { tokenPatterns, type TokenPatterns } from './token-patterns';
import type { TokenizerSettings } from './settings';

const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
const LINE_BREAK = /\r\n|[\n\r\u0085\u2028]/g;
const PARAGRAPH_BREAK = /[\f\u2029]/;
const ELLIPSIS = /^(?:\.{2,}|…)$/;
const CLOSER = /^[\p{Pe}\p{Pf}]$/u;
const QUOTE = /^["'\p{Pi}]$/u;
const STARTS_WORD = /^[\p{L}\p{N}]/u;
const CONTINUES_SENTENCE = /^[,;،]$/;

/** Intl.Segmenter takes quadratic time on a long string, so it is given this many characters at a time. */
const SEGMENTER_WINDOW = 400;
let segmenter: Intl.Segmenter | undefined;

function unspacedWords(run: string): string[] {
  segmenter ??= new Intl.Segmenter('und', { granularity: 'word' });
  const words: string[] = [];
  for (let start = 0; start < run.length;) {
    const window = run.slice(start, start + SEGMENTER_WINDOW);
    const found = Array.from(segmenter.segment(window), (part) => part.segment);
    // The window may have cut its last word, which the next window then starts with.
    if (start + window.length < run.length && found.length > 1) found.pop();
    words.push(...found);
    start += found.join('').length;
  }
  return words;
}

function scanTokens(text: string, { gap, token }: TokenPatterns): Token[] {
  const gapAt = (position: number): string => {
    gap.lastIndex = position;
    return gap.exec(text)?.[0] ?? '';
  };
  const tokens: Token[] = [];
  token.lastIndex = gapAt(0).length;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const [form, word] = match;
    const after = gapAt(token.lastIndex);
    token.lastIndex += after.length;
    const forms = word !== undefined && UNSPACED_SCRIPT.test(word) ? unspacedWords(word) : [form];
    forms.forEach((part, at) => tokens.push({ form: part, after: at === forms.length - 1 ? after : '' }));
  }
  return tokens;
}

function breaksLines(gap: string, count: number): boolean {
  if (gap === ' ' || gap === '') return false;
  return PARAGRAPH_BREAK.test(gap) || (gap.match(LINE_BREAK)?.length ?? 0) >= count;
}

/** Whether the token closes a quotation or bracket, rather than opening one for the next sentence. */
function closesAt(tokens: readonly Token[], at: number): boolean {
  const { form, after } = tokens[at];
  const touchesPrevious = tokens[at - 1].after === '';
  const touchesWord = after === '' && STARTS_WORD.test(tokens[at + 1]?.form ?? '');
  if (CLOSER.test(form)) return touchesPrevious || !touchesWord;
  return QUOTE.test(form) && touchesPrevious && !touchesWord;
}

function isEndMark(token: Token, next: Token, sentenceEnd: RegExp): boolean {
  if (ELLIPSIS.test(token.form)) return sentenceEnd.test('.') && token.after !== '' && /^\p{Lu}/u.test(next.form);
  // As in a file name or a web address.
  if (token.form === '.' && token.after === '' && /^[\p{Ll}\p{Nd}]/u.test(next.form)) return false;
  return sentenceEnd.test(token.form);
}

/** Splits running text into untagged sentences. Forms and the gaps after them add up to the text again. */
export function tokenize(text: string, settings: TokenizerSettings): Sentence[] {
  const patterns = tokenPatterns(settings);
  const tokens = scanTokens(text, patterns);
  const sentences: Sentence[] = [];
  let start = 0;
  let markSeen = false;

  const endsAt = (at: number): boolean => {
    const next = tokens.at(at + 1);
    if (!next || breaksLines(tokens[at].after, settings.sentencePerLine ? 1 : 2)) return true;
    if (settings.sentencePerLine) return false;
    markSeen ||= isEndMark(tokens[at], next, patterns.sentenceEnd);
    if (CONTINUES_SENTENCE.test(next.form)) markSeen = false;
    return markSeen && !closesAt(tokens, at + 1) && !patterns.sentenceEnd.test(next.form);
  };

  for (let at = 0; at < tokens.length; at++) {
    if (!endsAt(at)) continue;
    sentences.push({ tokens: tokens.slice(start, at + 1), approved: false });
    start = at + 1;
    markSeen = false;
  }
  return sentences;
}
