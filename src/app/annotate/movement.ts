import { loadSentences, useSentences } from '../project/sentence-cache';
import { useProject } from '../project/store';
import { remember } from '../ui/preferences';
import { toast } from '../ui/Toast';
import { currentSentence, useAnnotate } from './store';
import { shownTags, whenSuggested } from './suggestions';
import { placesOf, workList } from './work-list';

/** How many sentences a search for a doubtful word passes before it gives up. */
const DOUBT_RANGE = 50;

/** Puts the cursor on a token, or on the last when `at` is past the end. It is loaded first, so the tag box never vanishes. */
export async function moveTo(id: string, at: number): Promise<void> {
  if (!useSentences.getState().rows.has(id)) await loadSentences([id]);
  const sentence = useSentences.getState().rows.get(id);
  if (!sentence) return;
  const { visited, cursor } = useAnnotate.getState();
  useAnnotate.setState({
    cursor: { id, at: Math.max(0, Math.min(at, sentence.tokens.length - 1)) },
    visited: visited.has(id) ? visited : new Set(visited).add(id),
  });
  if (id !== cursor?.id) remember(`place.${useProject.getState().id}`, id);
}

/** Moves to a sentence that the current text or filter may be hiding. */
export async function reveal(id: string, at: number): Promise<void> {
  const { outline } = useSentences.getState();
  const place = outline && placesOf(outline.texts).get(id);
  if (!place) return;
  await loadSentences([id]);
  const { textId } = useAnnotate.getState();
  if (textId !== '' && textId !== place.textId) useAnnotate.setState({ textId: place.textId });
  await moveTo(id, at);
}

function cursorIndex(): number {
  return workList().indexOf(useAnnotate.getState().cursor?.id ?? '');
}

export async function moveBySentence(step: 1 | -1, at = 0): Promise<void> {
  const id = workList()[cursorIndex() + step] as string | undefined;
  if (id) await moveTo(id, at);
}

export async function moveWithinSentence(at: number): Promise<void> {
  const { cursor } = useAnnotate.getState();
  if (cursor) await moveTo(cursor.id, at);
}

export async function moveByToken(step: 1 | -1): Promise<void> {
  const at = (useAnnotate.getState().cursor?.at ?? 0) + step;
  if (currentSentence()?.tokens[at]) await moveWithinSentence(at);
  else await moveBySentence(step, step === 1 ? 0 : Infinity);
}

/** The next sentence to do after the cursor, or failing that the first one before it. */
export function nextToDo(): string | undefined {
  const [list, index] = [workList(), cursorIndex()];
  const todo = useSentences.getState().outline?.todo;
  return list.find((id, at) => at > index && todo?.has(id)) ?? list.find((id, at) => at < index && todo?.has(id));
}

export async function moveToDoubt(step: 1 | -1): Promise<void> {
  const { cursor } = useAnnotate.getState();
  const index = cursorIndex();
  const ahead =
    step === 1
      ? workList().slice(index)
      : workList()
          .slice(0, index + 1)
          .reverse();
  for (const id of ahead.filter((other) => useSentences.getState().outline?.todo.has(other)).slice(0, DOUBT_RANGE)) {
    await loadSentences([id]);
    const sentence = useSentences.getState().rows.get(id);
    if (!sentence) continue;
    await whenSuggested(sentence);
    const isAhead = (at: number): boolean => id !== cursor?.id || (at - cursor.at) * step > 0;
    const doubts = shownTags(sentence).flatMap((shown, at) => (shown.doubtful && isAhead(at) ? at : []));
    if (doubts.length > 0) return moveTo(id, step === 1 ? doubts[0] : doubts[doubts.length - 1]);
    // Passing on would leave a checked sentence unapproved behind the linguist's back.
    if (id === cursor?.id && step === 1) return toast('No more doubtful words in this sentence. Enter approves it.');
  }
  toast('No doubtful word nearby.');
}
