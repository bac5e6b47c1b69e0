import { mergeSentences, splitSentence } from '../../corpus/edits';
import { InputError } from '../../corpus/problem';
import type { Sentence } from '../../corpus/sentence';
import { bareSentence, type StoredSentence } from '../../project/stored-sentence';
import { editSentences, inPlaceOf } from '../project/edit-sentences';
import { loadSentences, useSentences } from '../project/sentence-cache';
import { toast } from '../ui/Toast';
import type { Command } from './commands';
import { moveBySentence, moveTo } from './movement';
import { useAnnotate } from './store';

/** Stores a change to a sentence's words. The sentence keeps its id. */
export function changeWords(label: string, sentence: StoredSentence, changed: Sentence, at: number): Promise<void> {
  const { id, textId, order, approval, firstApproval } = sentence;
  editSentences(label, [sentence], [{ ...bareSentence(changed), id, textId, order, approval, firstApproval }]);
  if (sentence.approved && !changed.approved) toast('The sentence has a word without a tag now. Approve it again.');
  return moveTo(id, at);
}

export const splitSentenceHere: Command = (sentence, at) => {
  const parts = inPlaceOf(sentence, splitSentence(sentence, at));
  editSentences('split a sentence', [sentence], parts);
  return moveTo(parts[1].id, 0);
};

export const joinNextSentence: Command = async (sentence, at) => {
  const ids = useSentences.getState().outline?.texts.get(sentence.textId) ?? [];
  const nextId = ids[ids.indexOf(sentence.id) + 1] as string | undefined;
  if (nextId) await loadSentences([nextId]);
  const next = useSentences.getState().rows.get(nextId ?? '');
  if (!next) throw new InputError('This is the last sentence of its text, so there is none to join.');
  const [joined] = inPlaceOf(sentence, [mergeSentences(sentence, next)]);
  editSentences('join two sentences', [sentence, next], [joined]);
  await moveTo(joined.id, at);
};

export const deleteSentence: Command = async (sentence) => {
  await moveBySentence(1);
  if (useAnnotate.getState().cursor?.id === sentence.id) await moveBySentence(-1);
  editSentences('delete a sentence', [sentence], []);
};
