import { InputError } from '../../corpus/problem';
import type { StoredSentence } from '../../project/stored-sentence';
import { openSentenceOf } from '../../workspace/state';
import { createPageStore, workspace } from '../project/store';

export type OpenDialog =
  | {
      kind:
        | 'edit'
        | 'reword'
        | 'split'
        | 'insert-before'
        | 'insert-after'
        | 'token-note'
        | 'sentence-note'
        | 'apply'
        | 'example'
        | 'go-to';
    }
  | { kind: 'new-tag'; tag: string };

/** What is being typed or asked on the page. The project's own state is the workspace's. */
interface AnnotateState {
  /** What has been typed in the cursor's box; absent while its list is closed. */
  draft?: string;
  /** The draft began as the value shown, so emptying it means an empty value. */
  isPrefilled?: boolean;
  highlighted: number;
  /** With the token that it was opened on, as it was then. */
  dialog?: OpenDialog & { sentence: StoredSentence; at: number };
  /** The field that should take the focus as soon as it can. */
  focusRequest?: { field: 'cursor' | 'find' };
  /** Kept here because the panel's reasons are drawn anew for each word. */
  areVotesOpen?: boolean;
  /** When Enter, and a dead key with Alt, were last pressed in the grid. */
  enterTime: number;
  deadKeyTime: number;
}

export const useAnnotate = createPageStore<AnnotateState>(() => ({
  highlighted: 0,
  enterTime: -Infinity,
  deadKeyTime: -Infinity,
}));

export function setDraft(draft: string | undefined, isPrefilled = false): void {
  useAnnotate.setState({ draft, isPrefilled, highlighted: 0 });
}

export function focusTable(): void {
  useAnnotate.setState({ focusRequest: { field: 'cursor' } });
}

export function openDialog(dialog: OpenDialog): void {
  const { state } = workspace();
  const [sentence, { cursor }] = [openSentenceOf(state), state];
  if (!sentence || !cursor) return;
  // A correction moves the cursor on, but it is the corrected word whose tag is to be applied.
  const at = dialog.kind === 'apply' ? (cursor.justSet ?? cursor.at) : cursor.at;
  useAnnotate.setState({ dialog: { ...dialog, sentence, at } });
}

export function closeDialog(): void {
  useAnnotate.setState({ dialog: undefined });
  focusTable();
}

/** The sentence as it is now. It may have been tagged in another tab while the dialog was open, but not reworded. */
export function latest(opened: StoredSentence): StoredSentence {
  const sentence = openSentenceOf(workspace().state);
  const textOf = ({ id, note, tokens }: StoredSentence): string =>
    JSON.stringify([id, note, tokens.map((token) => [token.form, token.note])]);
  if (sentence && textOf(sentence) === textOf(opened)) return sentence;
  throw new InputError('Another tab has just changed this sentence. Close this box and look at it again.');
}
