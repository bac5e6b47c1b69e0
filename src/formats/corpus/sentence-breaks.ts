// Makes the sentences of ready-made tokens plausible, where a file marks too few of their ends.
import { countTokens, type Sentence, type Token } from '../../corpus/sentence';
import { sentenceEndTest } from '../../tokenizer/end-marks';
import { DEFAULT_TOKENIZER_SETTINGS } from '../../tokenizer/settings';
import type { ReadOptions } from '../types';
import { counted } from '../wording';
import type { Parsed } from './parsed';
import { hasLetter } from './tag-shapes';

// These leave every sentence of the benchmark's train and dev files as it is.
/** With this many final marks inside an average run of tokens, the runs are paragraphs or accidents. */
const ENDS_INSIDE_A_PASSAGE = 3;
const FEWEST_ENDS_TO_JUDGE = 6;
/** A run is split even among well-marked sentences when it has this many tokens and final marks. */
const LONG_RUN = { tokens: 300, ends: 12 };
const LONGEST_WITHOUT_WARNING = 500;
const LONGEST_SENTENCE = 5_000;
const PIECE_LENGTH = 50;

const CLOSER = /^(?:[\p{Pe}\p{Pf}]+|''|-R[RSC]B-)$/u;

type EndTest = (form: string) => boolean;

export function endTest({ tokenizer = DEFAULT_TOKENIZER_SETTINGS }: ReadOptions): EndTest {
  return sentenceEndTest(tokenizer);
}

/** The index of each token that follows a final mark and its closing quotes. */
function startsIn(tokens: readonly Token[], isEnd: EndTest): number[] {
  const starts: number[] = [];
  let hasEnded = false;
  let isQuoteOpen = false;
  tokens.forEach(({ form }, at) => {
    const isQuote = form === '"' || form === "'";
    if (isEnd(form)) hasEnded = at > 0;
    else if (hasEnded && !(isQuote ? isQuoteOpen : CLOSER.test(form))) {
      if (!/^[,;]$/.test(form)) starts.push(at);
      hasEnded = isQuoteOpen = false;
    }
    if (isQuote) isQuoteOpen = !isQuoteOpen;
  });
  return starts;
}

/** Where sentences start with capitals, a small letter shows that the sentence goes on. */
function findStarts(runs: readonly Sentence[], isEnd: EndTest): number[][] {
  const starts = runs.map(({ tokens }) => startsIn(tokens, isEnd));
  const openers = runs.flatMap(({ tokens }, run) =>
    [0, ...starts[run]].map((at) => (tokens.slice(at, at + 3).find(({ form }) => hasLetter(form)) ?? tokens[at]).form),
  );
  const isSmall = (form: string): boolean => /^\p{Ll}/u.test(form);
  if (2 * openers.filter(isSmall).length > openers.filter((form) => /^\p{Lu}/u.test(form)).length) return starts;
  return starts.map((places, run) => places.filter((at) => !isSmall(runs[run].tokens[at].form)));
}

function cutAt(run: Sentence, starts: readonly number[]): Sentence[] {
  if (starts.length === 0) return [run];
  return [0, ...starts].map((start, at) => ({ ...run, tokens: run.tokens.slice(start, starts[at]) }));
}

/** Nobody can work on a sentence of many thousand words, so one that nothing divides is cut into equal pieces. */
function withoutEndlessSentences(parsed: Parsed): Parsed {
  const longest = parsed.sentences.reduce((most, { tokens }) => Math.max(most, tokens.length), 0);
  if (longest <= LONGEST_WITHOUT_WARNING) return parsed;
  const sentences = parsed.sentences.flatMap((sentence) => {
    const cuts = sentence.tokens.length > LONGEST_SENTENCE ? Math.ceil(sentence.tokens.length / PIECE_LENGTH) - 1 : 0;
    return cutAt(
      sentence,
      Array.from({ length: cuts }, (_, at) => (at + 1) * PIECE_LENGTH),
    );
  });
  const outcome = longest > LONGEST_SENTENCE ? `they were cut into pieces of ${PIECE_LENGTH}` : 'they are one sentence';
  const message = `No sentence end was found in ${counted(longest, 'token')} in a row, so ${outcome}.`;
  return { ...parsed, sentences, problems: [...parsed.problems, { message }] };
}

/** A quick test that most files pass: no run is long, and they have too few final marks inside to be passages. */
function areWellMarked(runs: readonly Sentence[], isEnd: EndTest): boolean {
  let ends = 0;
  for (const { tokens } of runs) {
    if (tokens.length >= LONG_RUN.tokens) return false;
    for (let at = 1; at < tokens.length - 1; at++) if (isEnd(tokens[at].form)) ends++;
  }
  return ends < ENDS_INSIDE_A_PASSAGE * runs.length;
}

/**
 * Also ends sentences at final punctuation, if the user asks or the file's own marks are too few to be believed.
 * `isMarked` is false for a file that has no marks at all.
 */
export function withPlausibleSentences(parsed: Parsed, options: ReadOptions, isMarked: boolean): Parsed {
  const runs = parsed.sentences;
  const chosen = options.sentenceBreaks;
  if (chosen === 'marked') return { ...parsed, detected: { ...parsed.detected, sentenceBreaks: chosen } };

  const isEnd = endTest(options);
  if (isMarked && !chosen && areWellMarked(runs, isEnd)) {
    return { ...parsed, detected: { ...parsed.detected, sentenceBreaks: 'marked' } };
  }
  let starts = findStarts(runs, isEnd);
  // Words that were cut at spaces alone still have their punctuation on them.
  if (countTokens(runs) > LONG_RUN.tokens * runs.length && starts.every((places) => places.length === 0)) {
    starts = findStarts(runs, (form) => isEnd(form.slice(-1)));
  }
  const ends = starts.reduce((sum, places) => sum + places.length, 0);
  const areTooFew = ends >= Math.max(FEWEST_ENDS_TO_JUDGE, ENDS_INSIDE_A_PASSAGE * runs.length);
  const splitsAll = chosen === 'punctuation' || !isMarked || areTooFew;
  const sentences = runs.flatMap((run, at) => {
    const isLongRun = run.tokens.length >= LONG_RUN.tokens && starts[at].length >= LONG_RUN.ends;
    return splitsAll || isLongRun ? cutAt(run, starts[at]) : [run];
  });

  const isSplit = sentences.length > runs.length;
  const cause = isMarked
    ? `The file marks only ${counted(runs.length, 'sentence')} in ${counted(countTokens(runs), 'token')}`
    : 'Nothing marks where sentences end';
  const message = `${cause}, so ${isMarked ? 'the long ones' : 'they'} were split at their final punctuation.`;
  return withoutEndlessSentences({
    ...parsed,
    sentences,
    notices: [...(parsed.notices ?? []), ...(isSplit && !chosen ? [message] : [])],
    detected: { ...parsed.detected, sentenceBreaks: chosen ?? (isSplit ? 'punctuation' : 'marked') },
  });
}
