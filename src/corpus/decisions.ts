import type { Sentence, Token } from './sentence';

// What a linguist decides about a sentence's tags. Each returns a copy and keeps any fields beyond Sentence's own.

export function withToken<S extends Sentence>(sentence: S, at: number, change: Partial<Token>): S {
  return { ...sentence, tokens: sentence.tokens.with(at, { ...sentence.tokens[at], ...change }) };
}

function untagged(token: Token): Token {
  const bare = { ...token };
  delete bare.tag;
  delete bare.origin;
  return bare;
}

export function setTag<S extends Sentence>(sentence: S, at: number, tag: string): S {
  return withToken(sentence, at, { tag, origin: 'linguist' });
}

/** Hands the token back to the tagger, which reopens an approved sentence. */
export function clearTag<S extends Sentence>(sentence: S, at: number): S {
  return { ...sentence, approved: false, tokens: sentence.tokens.with(at, untagged(sentence.tokens[at])) };
}

export function approve<S extends Sentence>(sentence: S, tags: readonly string[]): S {
  const tokens = sentence.tokens.map((token, at): Token => ({ ...token, tag: tags[at], origin: 'linguist' }));
  return { ...sentence, tokens, approved: true };
}

export function hasDrafts(sentence: Sentence): boolean {
  return sentence.tokens.some((token) => token.origin === 'draft');
}

export function dropDrafts<S extends Sentence>(sentence: S): S {
  return { ...sentence, tokens: sentence.tokens.map((token) => (token.origin === 'draft' ? untagged(token) : token)) };
}

export function tagsUsed(sentences: readonly Sentence[]): Set<string> {
  const tags = new Set<string>();
  for (const { tokens } of sentences) for (const { tag } of tokens) if (tag !== undefined) tags.add(tag);
  return tags;
}
