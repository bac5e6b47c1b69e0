import { useMemo } from 'react';
import type { StoredSentence } from '../../../project/stored-sentence';
import { usableEntry } from '../../../workspace/shown';
import { openSentenceOf } from '../../../workspace/state';
import { useProject, workspace } from '../../project/store';
import { useSettled } from '../../ui/use-settled';

/** Long enough for a sentence that has just opened to be painted with its fresh suggestions. */
const WAIT_MS = 70;

/**
 * The sentences whose words are drawn out of sight, so that an approval has little to draw or to remove: the next to do,
 * and for a moment the one that was open.
 */
export function useOutOfSight(): StoredSentence[] {
  const open = useProject(openSentenceOf);
  const next = useProject((state) => {
    const sentence = state.sentences.get(workspace().list.nextToDo() ?? '');
    return sentence && (state.parts.blind || usableEntry(state, sentence)) ? sentence : undefined;
  });
  return useSettled(
    useMemo(() => [open, next].filter((sentence) => sentence !== undefined), [open, next]),
    WAIT_MS,
  );
}
