import { MAX_PROJECT_TOKENS } from '../../corpus/limits';
import { InputError, type Problem } from '../../corpus/problem';
import type { Sentence, Token } from '../../corpus/sentence';
import type { Detected, Source, TextPart } from '../types';
import { figure } from '../wording';

/**
 * What a format's reader gives. `approved` only says that the file does not deny it. A tag's origin is not settled yet,
 * unless the file calls it a draft; in a sentence whose approval is denied, `checked` marks the tags that are the linguist's.
 */
export interface Parsed {
  sentences: Sentence[];
  problems: Problem[];
  /** What the reader had to choose, and why. */
  notices?: string[];
  detected?: Partial<Detected>;
  texts?: TextPart[];
  source?: Source;
  /** A tag and the Universal tag beside it, for each token that has both. */
  universalPairs?: [tag: string, universal: string][];
}

/** Adds what an outer reader found to what an inner one gave. */
export function withFindings(parsed: Parsed, { notices = [], problems = [], detected }: Partial<Parsed>): Parsed {
  return {
    ...parsed,
    notices: [...notices, ...(parsed.notices ?? [])],
    problems: problems.concat(parsed.problems),
    detected: { ...parsed.detected, ...detected },
  };
}

/** The origin is there from the start, because a field that is added later makes each token much larger. */
export function tokenOf(form: string, tag: string): Token {
  return tag === '' ? { form, after: ' ' } : { form, after: ' ', tag, origin: 'linguist' };
}

export function checkTokenCount(count: number): void {
  if (count <= MAX_PROJECT_TOKENS) return;
  throw new InputError(`The file has more than the limit of ${figure(MAX_PROJECT_TOKENS)} tokens.`);
}

/** Refuses an oversized file before any memory goes on it. `token` is global, and matches at most once per token. */
export function checkSize(text: string, token: RegExp, allowance = 0): void {
  if (text.length <= MAX_PROJECT_TOKENS) return;
  const pattern = new RegExp(token);
  for (let count = 1; pattern.test(text); count++) checkTokenCount(count - allowance);
}
