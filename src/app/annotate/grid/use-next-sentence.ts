import type { StoredSentence } from '../../../project/stored-sentence';
import { usableEntry } from '../../../workspace/shown';
import { useProject, workspace } from '../../project/store';
import { useSettled } from '../../ui/use-settled';

/** Long enough for a sentence that has just opened to be painted with its fresh suggestions. */
const WAIT_MS = 60;

/** The sentence that approving would open, once it has suggestions and the page has a moment to draw it. */
export function useNextSentence(): StoredSentence | undefined {
  const next = useProject((state) => {
    const sentence = state.sentences.get(workspace().list.nextToDo() ?? '');
    return sentence && (state.parts.blind || usableEntry(state, sentence)) ? sentence : undefined;
  });
  return useSettled(next, WAIT_MS);
}
