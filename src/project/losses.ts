import { WORD_LAYERS } from '../corpus/layers';
import type { Token } from '../corpus/sentence';

/** What a change to a text's words takes from the work done on it. */
export interface Losses {
  /** How many words go that have a tag, a value in a layer, or a note with no word to pass to. */
  words: number;
  /** The first of them. */
  examples: Token[];
  /** How many approved sentences have to be approved again. */
  reopened: number;
}

const EXAMPLES = 12;

/** `gone` are the words that do not survive. A projected tag is no one's work, and can be projected again. */
export function lossesOf(gone: readonly Token[], reopened: number): Losses {
  const worked = gone.filter(
    (token) =>
      (token.tag !== undefined && token.origin !== 'projected') ||
      token.note ||
      token.morphemes ||
      WORD_LAYERS.some((layer) => token[layer]),
  );
  return { words: worked.length, examples: worked.slice(0, EXAMPLES), reopened };
}

/** A word whose note and flag have passed to another. */
export function withoutRemarks(token: Token): Token {
  return { ...token, note: undefined, flagged: undefined };
}
