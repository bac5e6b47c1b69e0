// Where sentences end, once every token is whole.
import type { Token } from '../corpus/sentence';
import { ELLIPSIS } from './end-marks';
import { findClosers } from './quotations';
import { abbreviationForms } from './scan';
import type { TokenizerSettings } from './settings';
import { endsLine, endsParagraph, isDash, isNumber, isWord, nextOf, startsCapital, startsSmall } from './tokens';
import { isInitial, type Clues } from './word-stops';

interface Context extends Clues {
  tokens: readonly Token[];
  /** The index of the opening mark of each closing one. */
  closers: ReadonlyMap<number, number>;
  /** The abbreviations in the settings. */
  listed: ReadonlySet<string>;
}

/** A sentence that may end here: its first token, its end mark, and the last of the marks that trail it. */
interface Candidate {
  start: number;
  mark: number;
  last: number;
}

const CONTINUING_MARK = /^[,;:،؛、，；፣፤၊]$/;
const QUESTION_OR_CRY = /[?!؟፧？！‼⁇-⁉]/;
const DANDA = /^[।॥|]+$/;
/** The most words in "she asked him", after a quotation. */
const LONGEST_REPORT = 3;

/** How many tokens after `last` still belong to the sentence that ends there. */
function trailingCount({ tokens, closers, isEndMark }: Context, last: number): number {
  const next = nextOf(tokens, last);
  if (!next) return 0;
  if (closers.has(last + 1)) return 1;
  // An ellipsis that leans on the next word begins a sentence.
  const leansOn =
    ELLIPSIS.test(next.form) && tokens[last].after !== '' && next.after === '' && isWord(tokens[last + 2]);
  if (isEndMark(tokens, last + 1)) return leansOn ? 0 : 1;
  if (endsLine(tokens[last])) return 0;
  if (/^\p{Extended_Pictographic}/u.test(next.form)) return 1;
  // The number of a verse between dandas, or of a note.
  if (DANDA.test(tokens[last].form) && isNumber(next) && DANDA.test(tokens[last + 2]?.form ?? '')) return 2;
  if (tokens[last].after !== '') return 0;
  if (next.form === '[' && isNumber(tokens[last + 2]) && tokens[last + 3]?.form === ']') return 3;
  return /^[²³¹⁰-⁹]+$/.test(next.form) ? 1 : 0;
}

/** The first word from `at` on, past any dash or opening mark. */
function wordFrom(tokens: readonly Token[], at: number): Token | undefined {
  return tokens.slice(at, at + 3).find(isWord);
}

/** The number of words from `at` to the end of the sentence, counted no further than a report can go. */
function clauseLength({ tokens, isEndMark }: Context, at: number): number {
  let end = at;
  while (end < tokens.length && end - at <= LONGEST_REPORT && isWord(tokens[end]) && !isEndMark(tokens, end)) end++;
  return CONTINUING_MARK.test(tokens[end]?.form ?? '') ? LONGEST_REPORT : end - at;
}

/** Whether the words after a closed quotation or bracket go on with its sentence, where no small letter says so. */
function continuesAfterQuotation(context: Context, { start, mark, last }: Candidate): boolean {
  const { tokens, closers, habits } = context;
  const opener = closers.get(last) ?? -1;
  const next = tokens[last + 1];
  if (!isWord(next) || isNumber(next) || endsLine(tokens[last])) return false;
  const isQuestion = QUESTION_OR_CRY.test(tokens[mark].form);
  const isIntroduced = opener > start && /^[:,：，،፦\-–—]$/.test(tokens[opener - 1].form);
  const length = clauseLength(context, last + 1);
  if (/^[)\]）]$/.test(tokens[last].form)) return opener > start && !startsCapital(next);
  if (startsCapital(next))
    return isQuestion && !isIntroduced && opener <= start && habits.isName(next) && length <= LONGEST_REPORT;
  if (/^\p{sc=Han}/u.test(next.form)) return isQuestion && !isIntroduced;
  // A particle written on to the quotation, as in Japanese and Korean.
  if (tokens[last].after === '' && /^(?:と$|って|\p{sc=Hang})/u.test(next.form)) return true;
  if (isIntroduced) return length <= (isQuestion ? 2 : 1);
  return isQuestion || length < LONGEST_REPORT;
}

function endsAtMark(context: Context, candidate: Candidate): boolean {
  const { tokens, closers, habits } = context;
  const { start, mark, last } = candidate;
  const { form, after } = tokens[mark];
  const next = tokens[last + 1];
  if (CONTINUING_MARK.test(next.form)) return false;
  const word = wordFrom(tokens, last + 1);
  const goesOnSmall = habits.capitalises && startsSmall(word);
  if (ELLIPSIS.test(form) || (form === '.' && tokens[mark + 1].form === '.' && tokens[mark + 2]?.form === '.')) {
    return mark > start && tokens[last].after !== '' && startsCapital(word);
  }
  // As in a file name or a web address.
  if (form === '.' && last === mark && after === '' && /^[\p{Ll}\p{Nd}]/u.test(next.form)) return false;
  if (form === '.' && /\p{sc=Armn}$/u.test(tokens[mark - 1]?.form ?? '') && habits.has(/[։:]/)) return false;
  if (form === '.' && last === mark && context.listed.has(`${tokens[mark - 1].form}.`)) return false;
  if (closers.has(last)) return !goesOnSmall && !continuesAfterQuotation(context, candidate);
  const isQuestion = QUESTION_OR_CRY.test(form) || (/^[;\u037E]$/.test(form) && habits.has(/\p{sc=Grek}/u));
  const isSpeech = isDash(tokens[start]);
  if (isDash(next)) {
    // Speech set off by dashes goes on with its verb, and the next speaker takes a new line.
    const isReport = goesOnSmall || (isSpeech && isQuestion && !startsCapital(word));
    return !isReport || endsLine(tokens[last]);
  }
  // A question or a cry inside a sentence, where the writer began that sentence with a capital.
  return !(goesOnSmall && isQuestion && (habits.isCareful || isSpeech) && startsCapital(wordFrom(tokens, start)));
}

/** An abbreviation's stop may be the sentence's too, if the next word has its capital for no other reason. */
function endsAtAbbreviation({ tokens, habits }: Context, { start, mark, last }: Candidate): boolean {
  const next = tokens[last + 1];
  if (
    mark === start ||
    (isInitial(tokens[mark]) && startsCapital(tokens[mark])) ||
    isNumber({ ...tokens[mark], form: tokens[mark].form.slice(0, -1) })
  )
    return false;
  if (habits.startsSentence(next)) return next.form.length > 1 || next.after !== '';
  const followsYear = /^\d{4}$/.test(tokens[mark - 1].form) && mark - start > LONGEST_REPORT;
  return followsYear && startsCapital(next) && !habits.isName(next);
}

/** A closing quote or a stop that has strayed on to a line of its own is no sentence. */
function isStray(context: Context, start: number, end: number): boolean {
  for (let at = start; at < end; at++) if (!context.closers.has(at)) return false;
  return true;
}

/** The index after each sentence. */
export function findSentenceEnds(tokens: readonly Token[], settings: TokenizerSettings, clues: Clues): number[] {
  const listed = new Set(abbreviationForms(settings.abbreviations));
  const context: Context = { ...clues, tokens, closers: findClosers(tokens), listed };
  const ends: number[] = [];
  let start = 0;
  let hasWord = false;
  for (let at = 0; at < tokens.length; at++) {
    let isEnd = false;
    if (!settings.sentencePerLine) {
      const { form } = tokens[at];
      const isMark = clues.isEndMark(tokens, at);
      hasWord ||= !isMark && isWord(tokens[at]);
      if (
        isMark ||
        (form.length > 1 && form.endsWith('.') && !listed.has(form) && settings.sentenceEnds.includes('.'))
      ) {
        const mark = at;
        for (let count; (count = trailingCount(context, at)) > 0;) at += count;
        const hasOwnMark = !isMark && at > mark && clues.isEndMark(tokens, mark + 1);
        const candidate = { start, mark: hasOwnMark ? mark + 1 : mark, last: at };
        const decide = isMark || hasOwnMark ? endsAtMark : endsAtAbbreviation;
        isEnd = hasWord && at + 1 < tokens.length && decide(context, candidate);
      }
      isEnd ||= clues.listItems.has(tokens[at + 1]);
    }
    if (!isEnd && at + 1 < tokens.length && !(settings.sentencePerLine ? endsLine : endsParagraph)(tokens[at]))
      continue;
    if (ends.length > 0 && !settings.sentencePerLine && isStray(context, start, at + 1)) ends.pop();
    ends.push((start = at + 1));
    hasWord = false;
  }
  return ends;
}
