import { needsLayers } from '../corpus/decisions';
import type { Layer, WordLayer } from '../corpus/layers';
import { standingTag, type Token } from '../corpus/sentence';
import type { Tagset } from '../corpus/tagset';
import type { StoredSentence } from '../project/stored-sentence';
import type { LightParts, SuggestionEntry, WorkspaceState } from './state';

// These three are choices of design, not tuned.
/** Below this confidence a suggestion is worth a look. */
const UNSURE_BELOW = 0.8;
/** More marks than this in a sentence no longer say where to look. */
const MOST_MARKED = 3;
/** Until it has learned this many tokens, the tagger's confidence in a new word means nothing. */
const GUESSES_BELOW_TOKENS = 10;

const MOST_ALTERNATIVES = 4;

interface ShownChoice {
  value: string;
  probability: number;
}

/** One value of a word, as the grid shows it. */
export interface ShownValue {
  value?: string;
  /** `yours` was set here on this very word; `decided` was approved, imported or merged. */
  source: 'yours' | 'decided' | 'draft' | 'projected' | 'suggested' | 'guess' | 'none';
  confidence?: number;
  alternatives: ShownChoice[];
  isUnsure: boolean;
  /** One of the few most doubtful values of its sentence. */
  isMarked?: boolean;
  /** It was suggested for another tag than the word now has, and a new suggestion is on its way. */
  isOutdated?: boolean;
}

export interface ShownWord {
  at: number;
  token: Token;
  isNew: boolean;
  /** For the tag and each layer that is on. */
  values: { tag: ShownValue } & Partial<Record<Layer, ShownValue>>;
}

type Settings = Pick<LightParts, 'tagset' | 'layers' | 'blind'>;

export function isDecided({ source }: ShownValue): boolean {
  return source === 'yours' || source === 'decided';
}

/** An entry serves while a newer one is on its way, as long as the words are the same. */
export function usableEntry(
  { suggestions, parts }: WorkspaceState,
  { id, tokens }: StoredSentence,
): SuggestionEntry | undefined {
  const entry = suggestions.get(id);
  if (parts.blind || entry?.tokens.length !== tokens.length) return undefined;
  return entry.tokens === tokens || entry.tokens.every(({ form }, at) => form === tokens[at].form) ? entry : undefined;
}

function othersThan(value: string | undefined, choices: ShownChoice[]): ShownChoice[] {
  return choices.filter((choice) => choice.value !== value).slice(0, MOST_ALTERNATIVES);
}

function undecided(value: string | undefined, source: ShownValue['source'], choices: ShownChoice[]): ShownValue {
  if (value === undefined) return { source: 'none', alternatives: othersThan(value, choices), isUnsure: true };
  const confidence = choices[0] && (choices.find((choice) => choice.value === value)?.probability ?? 0);
  const isUnsure = confidence !== undefined && confidence < UNSURE_BELOW;
  return { value, source, confidence, alternatives: othersThan(value, choices), isUnsure };
}

/** Without a word class to go by, the tagger's guess is merely the first tag of the list. */
function guessOf(tag: string, { tags, noun, properNoun }: Tagset): ShownValue {
  const hasGround = tag === noun || tag === properNoun || tags.some(({ name, universal }) => name === tag && universal);
  if (!hasGround || tag === 'X') return undecided(undefined, 'none', []);
  return { value: tag, source: 'guess', alternatives: [], isUnsure: true };
}

function shownTag(token: Token, at: number, entry: SuggestionEntry | undefined, parts: Settings): ShownValue {
  const { tag, origin, checked } = token;
  const suggestion = entry?.suggestions.at(at);
  const isCold = entry !== undefined && entry.learnedTokens < GUESSES_BELOW_TOKENS && suggestion?.isNew;
  const choices = (suggestion ? [{ tag: suggestion.tag, probability: suggestion.confidence }] : [])
    .concat(suggestion?.alternatives ?? [])
    // With no tags to go by, the tagger makes one up.
    .filter((choice) => parts.tagset.tags.some(({ name }) => name === choice.tag))
    .map((choice) => ({ value: choice.tag, probability: choice.probability }));
  if (origin === 'linguist') {
    const source = checked === 'here' ? 'yours' : 'decided';
    return { value: tag, source, alternatives: isCold ? [] : othersThan(tag, choices), isUnsure: false };
  }
  if (origin === 'draft' && !parts.blind) return undecided(tag, 'draft', isCold ? [] : choices);
  const value = choices[0]?.value === suggestion?.tag ? suggestion?.tag : undefined;
  if (origin === 'projected') return undecided(value, value === tag ? 'projected' : 'suggested', choices);
  if (isCold && value && choices[0].probability < UNSURE_BELOW) return guessOf(value, parts.tagset);
  return undecided(value, 'suggested', choices);
}

/** The tag for which the entry's lemma, features and gloss were suggested. */
function tagAskedFor({ tokens, suggestions }: SuggestionEntry, at: number): string | undefined {
  return standingTag(tokens[at]) ?? suggestions.at(at)?.tag;
}

function shownLayer(word: ShownWord, layer: WordLayer, entry: SuggestionEntry | undefined, blind: boolean): ShownValue {
  const { token, at } = word;
  const [stored, isDraft] = [token[layer], token.draftLayers?.includes(layer)];
  const suggestion = entry?.layers[layer]?.[at];
  const first =
    suggestion?.value === undefined ? [] : [{ value: suggestion.value, probability: suggestion.confidence }];
  const choices = [...first, ...(suggestion?.alternatives ?? [])];
  if (stored !== undefined && !isDraft) {
    const source = token.editedLayers?.includes(layer) ? 'yours' : 'decided';
    return { value: stored, source, alternatives: othersThan(stored, choices), isUnsure: false };
  }
  if (stored !== undefined && !blind) return undecided(stored, 'draft', choices);
  const { value: tag, source } = word.values.tag;
  const isOutdated = entry && (tag !== tagAskedFor(entry, at) || entry.tokens[at][layer] !== stored);
  if (suggestion?.value !== undefined && (source === 'guess' || source === 'none'))
    return { value: suggestion.value, source: 'guess', alternatives: [], isUnsure: true };
  return { ...undecided(suggestion?.value, 'suggested', choices), isOutdated };
}

function markMostDoubtful(words: ShownWord[]): void {
  const byDoubt = (first: ShownValue, second: ShownValue): number => (first.confidence ?? 1) - (second.confidence ?? 1);
  const isDoubtful = ({ isUnsure, confidence }: ShownValue): boolean => isUnsure && confidence !== undefined;
  // A doubtful tag comes before the word's other values, which depend on it.
  const doubts = words.flatMap(({ values }) =>
    isDoubtful(values.tag) ? [values.tag] : Object.values(values).filter(isDoubtful).sort(byDoubt).slice(0, 1),
  );
  for (const value of doubts.sort(byDoubt).slice(0, MOST_MARKED)) value.isMarked = true;
}

/** A sentence's stored values with the tagger's suggestions between them: what the grid draws, and approving stores. */
export function shownWords(sentence: StoredSentence, entry: SuggestionEntry | undefined, parts: Settings): ShownWord[] {
  const words = sentence.tokens.map((token, at) => {
    const isNew = entry?.suggestions.at(at)?.isNew ?? false;
    const word: ShownWord = { at, token, isNew, values: { tag: shownTag(token, at, entry, parts) } };
    for (const layer of parts.layers) {
      const shown = shownLayer(word, layer, entry, parts.blind);
      const isLeftBlank = !needsLayers(token) && token[layer] === undefined && (sentence.approved || !shown.value);
      word.values[layer] = isLeftBlank ? { source: 'decided', alternatives: [], isUnsure: false } : shown;
    }
    return word;
  });
  markMostDoubtful(words);
  return words;
}

export function shownNow(state: WorkspaceState, sentence: StoredSentence): ShownWord[] {
  return shownWords(sentence, usableEntry(state, sentence), state.parts);
}

export function shownTags(state: WorkspaceState, sentence: StoredSentence): (string | undefined)[] {
  return shownNow(state, sentence).map(({ values }) => values.tag.value);
}
