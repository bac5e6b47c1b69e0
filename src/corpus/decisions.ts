import { WORD_LAYERS, type LayerValues, type WordLayer } from './layers';
import type { Sentence, Token } from './sentence';

// What a linguist decides about a sentence's values. Each returns a copy and keeps any fields beyond Sentence's own.

export function withToken<S extends Sentence>(sentence: S, at: number, change: Partial<Token>): S {
  return { ...sentence, tokens: sentence.tokens.with(at, { ...sentence.tokens[at], ...change }) };
}

function untagged(token: Token): Token {
  const bare = { ...token };
  delete bare.tag;
  delete bare.origin;
  delete bare.checked;
  return bare;
}

/** Sets or confirms one word's tag, which makes it a checked word. */
export function setTag<S extends Sentence>(sentence: S, at: number, tag: string): S {
  return withToken(sentence, at, { tag, origin: 'linguist', checked: 'here' });
}

/** Takes a sentence out of the goal corpus. Its values stay, as fixed points that are not learned from. */
export function reopen<S extends Sentence>(sentence: S): S {
  const tokens = sentence.tokens.map((token) => {
    const unchecked = { ...token };
    delete unchecked.checked;
    return unchecked;
  });
  return { ...sentence, tokens, approved: false };
}

/** Hands the token back to the tagger, which reopens an approved sentence. */
export function clearTag<S extends Sentence>(sentence: S, at: number): S {
  const open = sentence.approved ? reopen(sentence) : sentence;
  return { ...open, tokens: open.tokens.with(at, untagged(open.tokens[at])) };
}

/** The token without the layers in one of its lists of marks. An empty list is left out. */
function unmarked(token: Token, marks: 'draftLayers' | 'editedLayers', layers: readonly WordLayer[]): Token {
  const { [marks]: marked = [], ...rest } = token;
  const kept = marked.filter((layer) => !layers.includes(layer));
  return kept.length > 0 ? { ...rest, [marks]: kept } : rest;
}

export function setLayer<S extends Sentence>(sentence: S, at: number, layer: WordLayer, value: string): S {
  const token = unmarked(sentence.tokens[at], 'draftLayers', [layer]);
  const editedLayers = WORD_LAYERS.filter((each) => each === layer || token.editedLayers?.includes(each));
  return { ...sentence, tokens: sentence.tokens.with(at, { ...token, [layer]: value, editedLayers }) };
}

/** Makes a word's values undecided again. An approved sentence keeps its tags approved. */
export function clearLayers<S extends Sentence>(sentence: S, at: number, layers: readonly WordLayer[]): S {
  const token = unmarked(unmarked(sentence.tokens[at], 'draftLayers', layers), 'editedLayers', layers);
  for (const layer of layers) Reflect.deleteProperty(token, layer);
  return { ...sentence, tokens: sentence.tokens.with(at, token) };
}

/** Accepts the tags and the values that are given. A value that is not given stays as it is. */
export function approve<S extends Sentence>(sentence: S, tags: readonly string[], values: LayerValues = {}): S {
  const tokens = sentence.tokens.map((token, at): Token => {
    const given = WORD_LAYERS.filter((layer) => values[layer]?.[at] !== undefined);
    const accepted = Object.fromEntries(given.map((layer) => [layer, values[layer]?.[at]]));
    return { ...unmarked(token, 'draftLayers', given), ...accepted, tag: tags[at], origin: 'linguist' };
  });
  return { ...sentence, tokens, approved: true };
}

/** Field tools give punctuation no lemma or gloss, and nothing is missing there. */
export function needsLayers({ form }: Token): boolean {
  return /[\p{L}\p{N}]/u.test(form);
}

/** Approved, with every word's value decided in each of the layers. */
export function isComplete({ approved, tokens }: Sentence, layers: readonly WordLayer[]): boolean {
  const isDecided = (layer: WordLayer): boolean =>
    tokens.every((token) => (token[layer] === undefined ? !needsLayers(token) : !token.draftLayers?.includes(layer)));
  return approved && layers.every(isDecided);
}

export function hasDrafts(sentence: Sentence): boolean {
  return sentence.tokens.some((token) => token.origin === 'draft' || token.draftLayers?.length);
}

function withoutDrafts({ draftLayers = [], ...token }: Token): Token {
  for (const layer of draftLayers) Reflect.deleteProperty(token, layer);
  return token.origin === 'draft' ? untagged(token) : token;
}

export function dropDrafts<S extends Sentence>(sentence: S): S {
  return { ...sentence, tokens: sentence.tokens.map(withoutDrafts) };
}

export function tagsUsed(sentences: readonly Sentence[]): Set<string> {
  const tags = new Set<string>();
  for (const { tokens } of sentences) for (const { tag } of tokens) if (tag !== undefined) tags.add(tag);
  return tags;
}
