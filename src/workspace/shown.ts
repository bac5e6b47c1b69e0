import type { StoredSentence } from '../project/stored-sentence';
import type { SuggestionEntry, WorkspaceState } from './state';

type Choice = SuggestionEntry['suggestions'][number]['alternatives'][number];

/** Below this confidence a suggestion is worth a look. */
const DOUBT_BELOW = 0.8;

/** A token's tag as the table shows it. */
export interface Shown {
  tag?: string;
  source: 'set' | 'draft' | 'projected' | 'suggested' | 'none';
  confidence?: number;
  alternatives: Choice[];
  isNew: boolean;
  doubtful: boolean;
}

/** An entry serves while a newer one is on its way, as long as the words are the same. */
export function usableEntry({ suggestions }: WorkspaceState, sentence: StoredSentence): SuggestionEntry | undefined {
  const entry = suggestions.get(sentence.id);
  const { tokens } = sentence;
  if (!entry || entry.tokens.length !== tokens.length) return undefined;
  return entry.tokens === tokens || entry.tokens.every(({ form }, at) => form === tokens[at].form) ? entry : undefined;
}

export function shownTag(
  sentence: StoredSentence,
  at: number,
  entry: SuggestionEntry | undefined,
  blind: boolean,
): Shown {
  const { tag: stored, origin } = sentence.tokens[at];
  const suggestion = blind ? undefined : entry?.suggestions[at];
  const isKept = origin === 'linguist' || (origin === 'draft' && !blind);
  const tag = isKept ? stored : suggestion?.tag;
  const choices = suggestion
    ? [{ tag: suggestion.tag, probability: suggestion.confidence }, ...suggestion.alternatives]
    : [];
  const common = {
    tag,
    alternatives: choices.filter((choice) => choice.tag !== tag).slice(0, 4),
    isNew: suggestion?.isNew ?? false,
  };
  if (origin === 'linguist') return { ...common, source: 'set', doubtful: false };
  if (tag === undefined) return { ...common, source: 'none', doubtful: blind };
  const confidence = suggestion && (choices.find((choice) => choice.tag === tag)?.probability ?? 0);
  const source = origin && stored === tag ? origin : 'suggested';
  return { ...common, source, confidence, doubtful: confidence !== undefined && confidence < DOUBT_BELOW };
}

/** What is on screen now for each token of a sentence. */
export function shownTags(state: WorkspaceState, sentence: StoredSentence): Shown[] {
  return sentence.tokens.map((_, at) => shownTag(sentence, at, usableEntry(state, sentence), state.parts.blind));
}
