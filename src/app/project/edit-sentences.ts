import { create } from 'zustand';
import { toTagged, type Sentence } from '../../corpus/sentence';
import { commit, expectRevisions } from '../../storage/commit';
import type { Patch } from '../../project/patch';
import { bareSentence, orderKey, type FirstApproval, type StoredSentence } from '../../project/stored-sentence';
import { newId } from '../../storage/rows';
import { noteOwnWrite } from './open-project';
import { enqueueWrite, reportStorageFailure } from './saving';
import { reloadSentences, revisions, showEdit, useSentences, type Replacement } from './sentence-cache';
import { useProject } from './store';

/** Marks a sentence whose words the tagger has learned, so that approving it again does not count as a test. */
const NO_TEST: FirstApproval = { at: 0, tokens: 0, changed: 0, order: 'text' };

/** Edits that another tab overtook. They wait here until the linguist has chosen between the two versions. */
export const useConflicts = create<{ conflicts: Replacement[] }>(() => ({ conflicts: [] }));

/** Tells the tagger what a change means for the goal corpus. Call the result with the change's clock. */
export function teach(before: StoredSentence[], after: StoredSentence[]): (clock: number) => void {
  const { loop, texts, lessons } = useProject.getState();
  const [forget, learn] = [before, after].map((sentences) =>
    sentences
      .filter(({ approved, textId }) => approved && texts.find(({ id }) => id === textId)?.role === 'training')
      .map(toTagged),
  );
  if (!loop || JSON.stringify(forget) === JSON.stringify(learn)) return () => undefined;
  const settle = loop.teach({ ids: after.map(({ id }) => id), forget, learn });
  useProject.setState({ lessons: lessons + 1 });
  return settle;
}

export function patchOf({ before, after }: Replacement): Patch {
  const removeSentences = before.map(({ id }) => id).filter((id) => !after.some((sentence) => sentence.id === id));
  return { sentences: after, removeSentences };
}

/** Later edits to a sentence that is already in conflict join that conflict. */
function addConflict(edit: Replacement): void {
  const { conflicts } = useConflicts.getState();
  const replaces = ({ id }: StoredSentence): boolean => edit.before.some((sentence) => sentence.id === id);
  const earlier = conflicts.find(({ after }) => after.some(replaces));
  const joined = earlier && {
    ...earlier,
    after: [...earlier.after.filter((sentence) => !replaces(sentence)), ...edit.after],
  };
  useConflicts.setState({ conflicts: [...conflicts.filter((conflict) => conflict !== earlier), joined ?? edit] });
}

/** Replaces neighbouring sentences: on screen and in the tagger at once, then on disk as one step to undo. */
export function editSentences(label: string, before: StoredSentence[], edited: StoredSentence[]): void {
  const wasSeen = before.some(({ approved, firstApproval }) => approved || firstApproval);
  const after = edited.map((sentence) =>
    wasSeen && !sentence.firstApproval ? { ...sentence, firstApproval: NO_TEST } : sentence,
  );
  const projectId = useProject.getState().id;
  const edit = { projectId, before, after };
  const settle = teach(before, after);
  const done = showEdit(edit);
  function withdraw(): void {
    done();
    settle(0);
    if (useSentences.getState().outline) reloadSentences(before.map(({ id }) => id)).catch(reportStorageFailure);
  }
  async function store(): Promise<void> {
    try {
      const applied = await commit(projectId, label, async () => {
        await expectRevisions(
          projectId,
          before.map(({ id }) => ({ id, revision: revisions.get(id) ?? -1 })),
        );
        return patchOf(edit);
      });
      after.forEach(({ id }, at) => revisions.set(id, applied.from + at + 1));
      noteOwnWrite(projectId, applied);
      done();
      settle(applied.to);
    } catch (error) {
      if ((error as Error).name !== 'ConflictError') throw error;
      addConflict(edit);
      withdraw();
    }
  }
  enqueueWrite({ projectId, store, preview: () => patchOf(edit), withdraw });
}

/** The sentences that a split or merge makes of `whole`, each with an id of its own. */
export function inPlaceOf(whole: StoredSentence, parts: Sentence[]): StoredSentence[] {
  return parts.map((part, at) => ({
    ...bareSentence(part),
    id: newId(),
    textId: whole.textId,
    order: parts.length > 1 ? orderKey(whole.order, at, parts.length) : whole.order,
    approval: whole.approval,
    firstApproval: at === 0 ? whole.firstApproval : undefined,
  }));
}
