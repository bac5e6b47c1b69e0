import { wordInContext, type WordInContext } from '../../project/concordance';
import type { WordId } from '../../project/stored-sentence';
import type { SentenceRow } from '../../storage/rows';

export interface Place extends WordId {
  remark?: string;
}

/** A token as it was when it was found. */
export interface TokenRef extends WordId {
  revision: number;
}

/** A token in its context: one line of a concordance. */
export interface Hit extends TokenRef, WordInContext {
  tag?: string;
  approved: boolean;
  /** What the list that shows this hit has to say about it. */
  remark?: string;
}

const CONTEXT = 7;

export function hitOf(sentence: SentenceRow, at: number, remark?: string): Hit {
  const { revision, approved, tokens } = sentence;
  return { ...wordInContext(sentence, at, CONTEXT), revision, tag: tokens[at].tag, approved, remark };
}
