import { create } from 'zustand';
import type { StoredSentence, WorkOrder } from '../../project/stored-sentence';
import { useSentences } from '../project/sentence-cache';
import { useProject } from '../project/store';

export interface Cursor {
  id: string;
  at: number;
}

export type Filter = 'all' | 'todo' | 'approved' | 'flagged';

export type OpenDialog =
  | { kind: 'edit' | 'split' | 'insert-before' | 'insert-after' | 'token-note' | 'sentence-note' | 'apply' }
  | { kind: 'new-tag'; tag: string };

interface AnnotateState {
  cursor?: Cursor;
  /** Empty for all texts. */
  textId: string;
  filter: Filter;
  order: WorkOrder;
  /** Sentence ids, most uncertain first. */
  ranking: string[];
  /** Sentences visited under this filter. They stay listed, so that the list does not jump when one is approved. */
  visited: ReadonlySet<string>;
  /** What has been typed in the tag box; absent while its list is closed. */
  draft?: string;
  highlighted: number;
  /** With the token that it was opened on, as it was then. */
  dialog?: OpenDialog & { sentence: StoredSentence; at: number };
  /** Rises when the tag box should take the focus. */
  focusRequests: number;
}

const FRESH: AnnotateState = {
  textId: '',
  filter: 'all',
  order: 'text',
  ranking: [],
  visited: new Set(),
  highlighted: 0,
  focusRequests: 0,
};

export const useAnnotate = create<AnnotateState>(() => FRESH);

useProject.subscribe((state, previous) => {
  if (state.id !== previous.id) useAnnotate.setState(FRESH, true);
});

export function currentSentence(): StoredSentence | undefined {
  const { cursor } = useAnnotate.getState();
  return cursor && useSentences.getState().rows.get(cursor.id);
}

export function focusTable(): void {
  useAnnotate.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
}

export function openDialog(dialog: OpenDialog): void {
  const [sentence, { cursor }] = [currentSentence(), useAnnotate.getState()];
  if (sentence && cursor) useAnnotate.setState({ dialog: { ...dialog, sentence, at: cursor.at } });
}

export function closeDialog(): void {
  useAnnotate.setState({ dialog: undefined });
  focusTable();
}
