import { fixedTags, formsOf, type Sentence, type Token } from '../../corpus/sentence';
import { MAX_ALTERNATIVES, type Suggestion, type Tagger } from '../tagger';

/** A tagger, and how it is asked about a stored sentence, which may add outside evidence. */
export interface SuggestionSource {
  tagger: Tagger;
  suggest(sentence: Sentence): Suggestion[];
}

/** The tagger with no outside evidence. */
export function plainSource(tagger: Tagger): SuggestionSource {
  return { tagger, suggest: (sentence) => tagger.suggest({ forms: formsOf(sentence), fixed: fixedTags(sentence) }) };
}

/** The linguist has not decided the word's tag. */
export function isOpen(token: Token): boolean {
  return token.origin !== 'linguist';
}

function withDraft(suggestion: Suggestion, draft: string): Suggestion {
  const choices = [{ tag: suggestion.tag, probability: suggestion.confidence }, ...suggestion.alternatives];
  return {
    ...suggestion,
    tag: draft,
    confidence: choices.find(({ tag }) => tag === draft)?.probability ?? 0,
    alternatives: choices.filter(({ tag }) => tag !== draft).slice(0, MAX_ALTERNATIVES),
  };
}

/** The tags that the corpus has as it stands: a file's draft is the suggestion, as sure as the tagger is of it. */
export function shownSuggestions(sentence: Sentence, source: SuggestionSource): Suggestion[] {
  return source.suggest(sentence).map((suggestion, at) => {
    const { origin, tag } = sentence.tokens[at];
    return origin === 'draft' && tag !== undefined ? withDraft(suggestion, tag) : suggestion;
  });
}
