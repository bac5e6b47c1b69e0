import { mergeSentences, splitSentence } from '../corpus/edits';
import { InputError } from '../corpus/problem';
import type { Sentence } from '../corpus/sentence';
import { bareSentence, type StoredSentence } from '../project/stored-sentence';
import { inPlaceOf } from './replacement';
import type { Command, Workspace } from './workspace';

/** Stores a change to a sentence's words. The sentence keeps its id. */
export function changeWords(
  workspace: Workspace,
  label: string,
  sentence: StoredSentence,
  changed: Sentence,
  at: number,
): Promise<void> {
  const { id, textId, order, approval, firstApproval } = sentence;
  workspace.edits.replaceSentences(
    label,
    [sentence],
    [{ ...bareSentence(changed), id, textId, order, approval, firstApproval }],
  );
  if (sentence.approved && !changed.approved)
    workspace.services.showMessage('The sentence has a word without a tag now. Approve it again.');
  return workspace.navigation.moveTo(id, at);
}

/** Stores a sentence that was edited as text, and may have become several. */
export function changeText(
  workspace: Workspace,
  sentence: StoredSentence,
  changed: Sentence[],
  at: number,
): Promise<void> {
  const label = 'edit a sentence as text';
  if (changed.length === 1)
    return changeWords(workspace, label, sentence, changed[0], Math.min(at, changed[0].tokens.length - 1));
  const parts = inPlaceOf(sentence, changed);
  workspace.edits.replaceSentences(label, [sentence], parts);
  return workspace.navigation.moveTo(parts[0].id, 0);
}

export const splitSentenceHere: Command = (workspace, sentence, at) => {
  const parts = inPlaceOf(sentence, splitSentence(sentence, at));
  workspace.edits.replaceSentences('split a sentence', [sentence], parts);
  return workspace.navigation.moveTo(parts[1].id, 0);
};

export const joinNextSentence: Command = async (workspace, sentence, at) => {
  const ids = workspace.state.outline?.texts.get(sentence.textId) ?? [];
  const nextId = ids[ids.indexOf(sentence.id) + 1] as string | undefined;
  if (nextId) await workspace.sentences.load([nextId]);
  const next = workspace.sentences.get(nextId ?? '');
  if (!next) throw new InputError('This is the last sentence of its text, so there is none to join.');
  const [joined] = inPlaceOf(sentence, [mergeSentences(sentence, next)]);
  workspace.edits.replaceSentences('join two sentences', [sentence, next], [joined]);
  await workspace.navigation.moveTo(joined.id, at);
};

export const deleteSentence: Command = async (workspace, sentence) => {
  await workspace.navigation.moveBySentence(1);
  if (workspace.state.cursor?.id === sentence.id) await workspace.navigation.moveBySentence(-1);
  workspace.edits.replaceSentences('delete a sentence', [sentence], []);
};
