import type { StoredSentence } from '../../project/stored-sentence';
import { openSentenceOf } from '../../workspace/state';
import { createPageStore, workspace } from '../project/store';

export type OpenDialog =
  | { kind: 'edit' | 'split' | 'insert-before' | 'insert-after' | 'token-note' | 'sentence-note' | 'apply' }
  | { kind: 'new-tag'; tag: string };

interface AnnotateState {
  /** What has been typed in the tag box; absent while its list is closed. */
  draft?: string;
  highlighted: number;
  /** With the token that it was opened on, as it was then. */
  dialog?: OpenDialog & { sentence: StoredSentence; at: number };
  /** Rises when the tag box should take the focus. */
  focusRequests: number;
}

export const useAnnotate = createPageStore<AnnotateState>(() => ({ highlighted: 0, focusRequests: 0 }));

export function currentSentence(): StoredSentence | undefined {
  return openSentenceOf(workspace().state);
}

export function focusTable(): void {
  useAnnotate.setState(({ focusRequests }) => ({ focusRequests: focusRequests + 1 }));
}

export function openDialog(dialog: OpenDialog): void {
  const [sentence, { cursor }] = [currentSentence(), workspace().state];
  if (sentence && cursor) useAnnotate.setState({ dialog: { ...dialog, sentence, at: cursor.at } });
}

export function closeDialog(): void {
  useAnnotate.setState({ dialog: undefined });
  focusTable();
}
