import { directionOf } from '../../corpus/direction';
import { formsOf, runningText } from '../../corpus/sentence';
import type { SentenceRow } from '../../storage/rows';

export interface Place {
  id: string;
  at: number;
  remark?: string;
}

/** A token as it was when it was found. */
export interface TokenRef {
  id: string;
  revision: number;
  at: number;
}

/** A token in its context: one line of a concordance. */
export interface Hit extends TokenRef {
  left: string;
  form: string;
  right: string;
  direction: 'ltr' | 'rtl';
  tag?: string;
  approved: boolean;
  /** What the list that shows this hit has to say about it. */
  remark?: string;
}

const CONTEXT = 7;

export function hitOf(sentence: SentenceRow, at: number, remark?: string): Hit {
  const { id, revision, approved, tokens } = sentence;
  return {
    id,
    revision,
    at,
    left: runningText(tokens.slice(Math.max(0, at - CONTEXT), at)),
    form: tokens[at].form,
    right: runningText(tokens.slice(at + 1, at + 1 + CONTEXT)),
    direction: directionOf(formsOf(sentence)),
    tag: tokens[at].tag,
    approved,
    remark,
  };
}
