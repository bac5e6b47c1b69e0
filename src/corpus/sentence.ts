import type { SentenceCarried, TokenCarried } from './carried';
import { WORD_LAYERS, type LayerValues, type WordLayer } from './layers';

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
  /**
   * The tag was set or confirmed on this word by itself, here or before an export, and not merely accepted with its
   * sentence. Such a word is learned from while its sentence is unapproved. Reopening a sentence removes the mark.
   */
  checked?: 'here' | 'imported';
  /** In each layer, an absent value is not decided yet, and `''` is decided to be empty. */
  lemma?: string;
  /** As CoNLL-U writes them: `Case=Nom|Number=Plur`. */
  features?: string;
  gloss?: string;
  /** The layers whose value is a draft from a file. Any other stored value is the linguist's, and a fixed point. */
  draftLayers?: WordLayer[];
  /** The layers whose value the linguist set here, and did not merely accept or import. */
  editedLayers?: WordLayer[];
  /** The word cut into morphemes by another tool, for reading only: `a-li-fika`. */
  morphemes?: string;
  link?: Link;
  carried?: TokenCarried;
}

export interface TaggedSentence {
  forms: string[];
  tags: string[];
  /** The linguist's values in the other layers. Those of a word without a tag are not learned from. */
  layers?: LayerValues;
}

export interface Sentence extends Remarks {
  /** Never empty. */
  tokens: Token[];
  /** When true, every token has a tag whose origin is the linguist. */
  approved: boolean;
  /** What the sentence is cited by in its source: a verse, a list number or another tool's reference. */
  reference?: string;
  speaker?: string;
  /** For reading only. `translation` is the tagged one that tags are projected from. */
  freeTranslation?: string;
  translation?: TaggedSentence;
  carried?: SentenceCarried;
}

export function formsOf(sentence: Sentence): string[] {
  return sentence.tokens.map((token) => token.form);
}

/** An untagged token's tag is the empty string. */
export function toTagged(sentence: Sentence): TaggedSentence {
  const tagged = { forms: formsOf(sentence), tags: sentence.tokens.map((token) => token.tag ?? '') };
  const layers = fixedLayers(sentence);
  return layers ? { ...tagged, layers } : tagged;
}

/** Names each layer, which is far quicker than a loop over them. */
export function hasLayerValue({ lemma, features, gloss }: Token): boolean {
  return lemma !== undefined || features !== undefined || gloss !== undefined;
}

/** The linguist's lemmas, features and glosses, without drafts. Nothing, if the sentence has none. */
export function fixedLayers({ tokens }: Sentence): LayerValues | undefined {
  if (!tokens.some(hasLayerValue)) return undefined;
  let layers: LayerValues | undefined;
  for (const layer of WORD_LAYERS) {
    const valueOf = (token: Token): string | undefined =>
      token.draftLayers?.includes(layer) ? undefined : token[layer];
    if (tokens.some((token) => valueOf(token) !== undefined)) (layers ??= {})[layer] = tokens.map(valueOf);
  }
  return layers;
}

export function fixedTags(sentence: Sentence): (string | undefined)[] {
  return sentence.tokens.map((token) => (token.origin === 'linguist' ? token.tag : undefined));
}

/** The tag that is shown whatever the tagger says: the linguist's or a draft. A projected one is only evidence. */
export function standingTag({ tag, origin }: Token): string | undefined {
  return origin === 'projected' ? undefined : tag;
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
