import type { StoreApi } from 'zustand/vanilla';
import type { Layer } from '../corpus/layers';
import type { Token } from '../corpus/sentence';
import { DEFAULT_PARTS, type ProjectData } from '../project/parts';
import type { StoredSentence, WorkOrder } from '../project/stored-sentence';
import type { Outline } from '../storage/outline';
import type { ProjectRow, TextRow } from '../storage/rows';
import type { SentenceSuggestions } from '../worker/live-tagger';

/** The parts that are small enough to keep on the main thread all the time. */
export const LIGHT_PARTS = [
  'name',
  'tagset',
  'settings',
  'tokenizer',
  'layers',
  'blind',
  'ownRules',
  'rejectedRules',
  'reviewedRules',
  'tagMap',
  'verbGroups',
] as const;

export type LightParts = Pick<ProjectData, (typeof LIGHT_PARTS)[number]>;

export interface LearningState {
  /** How far the running relearn has come; absent when none runs. */
  progress?: number;
  /** The model has learned everything in the project, rules included. */
  upToDate: boolean;
  /** The project's clock that the model was trained at; absent until a model has loaded. */
  modelClock?: number;
  failure?: string;
}

export interface Cursor {
  id: string;
  at: number;
  layer: Layer;
  /** The word whose value was set just now, if that is how the cursor came here. */
  justSet?: number;
}

export type Filter = 'all' | 'todo' | 'approved' | 'incomplete' | 'flagged';

/** The tagger's answer, with what it was given and the `taggerVersion` that it had. */
export interface SuggestionEntry extends SentenceSuggestions {
  tokens: Token[];
  taggerVersion: number;
}

/** Everything that the pages draw. Parts, texts and sentences include the edits that are not saved yet. */
export interface WorkspaceState {
  phase: 'opening' | 'open' | 'missing';
  id: string;
  row?: ProjectRow;
  parts: LightParts;
  texts: TextRow[];
  undoLabel?: string;
  redoLabel?: string;

  learning: LearningState;
  /** Rises whenever the tagger could answer differently. An answer is stale if it was given at a lower version. */
  taggerVersion: number;

  outline?: Outline;
  /** The approved sentences that lack a value in a layer that is on. */
  incomplete: ReadonlySet<string>;
  /** The sentences that were lately on screen. */
  sentences: ReadonlyMap<string, StoredSentence>;
  suggestions: ReadonlyMap<string, SuggestionEntry>;

  cursor?: Cursor;
  /** A sentence as it was before its approval. It stays on screen for the moment until the next opens, to spare a redraw. */
  leaving?: StoredSentence;
  /** The text that is listed; empty for all texts. */
  textId: string;
  filter: Filter;
  order: WorkOrder;
  /** Sentence ids, most uncertain first. */
  ranking: string[];
  /** Sentences visited under this filter. They stay listed, so that the list does not jump when one is approved. */
  visited: ReadonlySet<string>;
}

export type WorkspaceStore = StoreApi<WorkspaceState>;

export function initialState(id: string): WorkspaceState {
  return {
    phase: 'opening',
    id,
    parts: DEFAULT_PARTS,
    texts: [],
    learning: { upToDate: false },
    taggerVersion: 0,
    incomplete: new Set(),
    sentences: new Map(),
    suggestions: new Map(),
    textId: '',
    filter: 'all',
    order: 'text',
    ranking: [],
    visited: new Set(),
  };
}

export function openSentenceOf({ cursor, sentences }: WorkspaceState): StoredSentence | undefined {
  return cursor && sentences.get(cursor.id);
}
