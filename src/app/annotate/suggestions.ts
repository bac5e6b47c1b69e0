import { create } from 'zustand';
import type { Token } from '../../corpus/sentence';
import type { StoredSentence } from '../../project/stored-sentence';
import type { Choice } from '../../tagging/tagger';
import type { SentenceSuggestions } from '../../worker/live-tagger';
import { useSentences } from '../project/sentence-cache';
import { askTagger, useProject } from '../project/store';
import { useAnnotate } from './store';

/** Below this confidence a suggestion is worth a look. */
const DOUBT_BELOW = 0.8;
/** How long an approval waits for the next sentence's fresh suggestions before it moves on with the old ones. */
const PATIENCE_MS = 40;

interface Entry extends SentenceSuggestions {
  /** What the tagger was given, and what it knew at the time. */
  tokens: Token[];
  generation: number;
  lessons: number;
}

export const useSuggestions = create<{ entries: ReadonlyMap<string, Entry> }>(() => ({ entries: new Map() }));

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
export function usableEntry(sentence: StoredSentence, entries = useSuggestions.getState().entries): Entry | undefined {
  const entry = entries.get(sentence.id);
  const { tokens } = sentence;
  if (!entry || entry.tokens.length !== tokens.length) return undefined;
  return entry.tokens === tokens || entry.tokens.every(({ form }, at) => form === tokens[at].form) ? entry : undefined;
}

export function shownTag(sentence: StoredSentence, at: number, entry: Entry | undefined, blind: boolean): Shown {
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
export function shownTags(
  sentence: StoredSentence,
  entry = usableEntry(sentence),
  blind = useProject.getState().parts.blind,
): Shown[] {
  return sentence.tokens.map((_, at) => shownTag(sentence, at, entry, blind));
}

function isStale(sentence: StoredSentence): boolean {
  const { learning, lessons } = useProject.getState();
  const isCurrent = sentence.id === useAnnotate.getState().cursor?.id;
  if (sentence.approved && !isCurrent) return false;
  const entry = useSuggestions.getState().entries.get(sentence.id);
  if (!entry || entry.tokens !== sentence.tokens || entry.lessons !== lessons) return true;
  // The sentence under the cursor changes only in answer to the linguist's own edits.
  return !isCurrent && entry.generation !== learning.generation;
}

async function request(sentences: StoredSentence[]): Promise<void> {
  const { entries: asked, answers } = await askTagger(async (tagger) => {
    const { learning, lessons } = useProject.getState();
    const stamps = sentences.map(({ tokens }) => ({ tokens, lessons, generation: learning.generation }));
    return { entries: stamps, answers: await tagger.suggest(sentences) };
  });
  const { rows } = useSentences.getState();
  const entries = new Map([...useSuggestions.getState().entries].filter(([id]) => rows.has(id)));
  sentences.forEach((sentence, at) => {
    // The cursor may have come to it meanwhile.
    if (isStale(rows.get(sentence.id) ?? sentence)) entries.set(sentence.id, { ...answers[at], ...asked[at] });
  });
  useSuggestions.setState({ entries });
}

const SENTENCES_PER_REQUEST = 8;
let onScreen: readonly string[] = [];
let requesting = false;

/** Asks for what is stale, the cursor's sentence first and alone, until nothing on screen is. */
async function refresh(): Promise<void> {
  if (requesting) return;
  requesting = true;
  try {
    for (;;) {
      const { rows } = useSentences.getState();
      const stale = onScreen.flatMap((id) => rows.get(id) ?? []).filter(isStale);
      const current = stale.find(({ id }) => id === useAnnotate.getState().cursor?.id);
      if (stale.length === 0 || useProject.getState().parts.blind) return;
      await request(current ? [current] : stale.slice(0, SENTENCES_PER_REQUEST));
    }
  } catch {
    // The tagger crashed. It restarts with a new generation, which brings us back here.
  } finally {
    requesting = false;
  }
}

export function showSuggestionsFor(ids: readonly string[]): void {
  onScreen = ids;
  void refresh();
}

/** Keeps the suggestions on screen fresh until the result is called. */
export function followSuggestions(): () => void {
  // After the edit that caused the change has finished, so that the cursor has moved on.
  const soon = (): void => queueMicrotask(() => void refresh());
  const stops = [useSentences.subscribe(soon), useProject.subscribe(soon), useAnnotate.subscribe(soon)];
  return () => {
    stops.forEach((stop) => stop());
    onScreen = [];
    useSuggestions.setState({ entries: new Map() });
  };
}

/** Resolves when the sentence has suggestions to show, if it is to have any. */
export async function whenSuggested(sentence: StoredSentence): Promise<void> {
  if (!usableEntry(sentence) && !useProject.getState().parts.blind) await request([sentence]);
}

/** Gives the tagger a moment to apply its last lesson to a sentence, so that it is drawn once, and drawn right. */
export async function whenFreshOrLate(id: string): Promise<void> {
  const sentence = useSentences.getState().rows.get(id);
  if (!sentence || !isStale(sentence) || useProject.getState().parts.blind) return;
  const late = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  await Promise.race([request([sentence]).catch(() => undefined), late]);
}
