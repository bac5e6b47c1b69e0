import type { SentenceCarried, TokenCarried } from './carried';

/** Who put a stored tag there. Only the linguist's tags are fixed points. */
type TagOrigin = 'linguist' | 'draft' | 'projected';

export interface Remarks {
  flagged?: boolean;
  note?: string;
}

/** How a token is tied to its sentence's translation. */
export interface Link {
  /** The index of the translation's word, absent when the token is linked to none. */
  source?: number;
  /** How sure the projection is of the token's projected tag, from 0 to 1. */
  confidence: number;
  /** The linguist made this link, so a later projection leaves it alone. */
  chosen?: boolean;
}

export interface Token extends Remarks {
  /** Exactly as typed. */
  form: string;
  /** The spacing that follows the token in its text. */
  after: string;
  /** `tag` and `origin` are present or absent together. A suggestion is never stored here. */
  tag?: string;
  origin?: TagOrigin;
  link?: Link;
  carried?: TokenCarried;
}

export interface TaggedSentence {
  forms: string[];
  tags: string[];
}

export interface Sentence extends Remarks {
  /** Never empty. */
  tokens: Token[];
  /** When true, every token has a tag whose origin is the linguist. */
  approved: boolean;
  translation?: TaggedSentence;
  carried?: SentenceCarried;
}

export function formsOf(sentence: Sentence): string[] {
  return sentence.tokens.map((token) => token.form);
}

/** An untagged token's tag is the empty string. */
export function toTagged(sentence: Sentence): TaggedSentence {
  return { forms: formsOf(sentence), tags: sentence.tokens.map((token) => token.tag ?? '') };
}

export function fixedTags(sentence: Sentence): (string | undefined)[] {
  return sentence.tokens.map((token) => (token.origin === 'linguist' ? token.tag : undefined));
}

/** The sentence as running text on one line. */
export function runningText(tokens: readonly Token[]): string {
  let text = '';
  tokens.forEach(({ form, after }, at) => {
    // A concordance calls this for thousands of lines, and nearly all spacing needs no pattern.
    text +=
      at === tokens.length - 1 ? form : form + (after === ' ' || after === '' ? after : after.replace(/\s+/g, ' '));
  });
  return text;
}

export function countTokens(sentences: readonly Sentence[]): number {
  return sentences.reduce((sum, sentence) => sum + sentence.tokens.length, 0);
}
