import type { Progress } from '../corpus/problem';
import { fixedLayers, formsOf, standingTag, type Sentence, type Token } from '../corpus/sentence';
import type { Layers, TagGuess } from '../tagging/layers/types';

/** What the table would show. */
export interface Suggestions {
  tagsOf: (sentence: Sentence) => string[];
  /** The tags with their rivals, which lemmas allow for. */
  suggest?(sentence: Sentence): TagGuess[];
  layers: Pick<Layers, 'names' | 'suggest'>;
}

function filled<S extends Sentence>(sentence: S, suggestions: Suggestions): S {
  const { tagsOf, layers } = suggestions;
  const { tokens } = sentence;
  const lacksTags = tokens.some((token) => standingTag(token) === undefined);
  const open = layers.names.filter((layer) => tokens.some((token) => token[layer] === undefined));
  if (!lacksTags && open.length === 0) return sentence;
  const suggested = lacksTags ? tagsOf(sentence) : [];
  const tags = tokens.map((token, at) => standingTag(token) ?? suggested[at]);
  const guesses = lacksTags && open.length > 0 ? suggestions.suggest?.(sentence) : undefined;
  const values =
    open.length > 0 ? layers.suggest({ forms: formsOf(sentence), tags, layers: fixedLayers(sentence) }, guesses) : {};
  const fill = (token: Token, at: number): Token => {
    const result: Token = { ...token, tag: tags[at], origin: token.origin === 'linguist' ? 'linguist' : 'draft' };
    for (const layer of open) {
      const value = values[layer]?.[at].value;
      if (token[layer] !== undefined || value === undefined) continue;
      result[layer] = value;
      result.draftLayers = [...(result.draftLayers ?? []), layer];
    }
    return result;
  };
  return { ...sentence, tokens: tokens.map(fill) };
}

/** Copies in which each value that is not stored is the suggestion, marked as a draft. */
export function fillSuggestions<S extends Sentence>(
  sentences: readonly S[],
  suggestions: Suggestions,
  progress?: Progress,
): S[] {
  return sentences.map((sentence, index) => {
    progress?.(index / sentences.length);
    return filled(sentence, suggestions);
  });
}
