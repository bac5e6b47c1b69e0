import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { formsOf } from '../../corpus/sentence';
import { commit } from '../../storage/commit';
import { readTextSentences } from '../../storage/read';
import type { StoredSentence } from '../../project/stored-sentence';
import { focusTable } from '../annotate/store';
import { patchOf, useConflicts } from '../project/edit-sentences';
import { refreshProject } from '../project/open-project';
import type { Replacement } from '../project/sentence-cache';
import { Dialog } from '../ui/Dialog';
import { Versions } from '../ui/Versions';

/** What the other tab left where the sentences stood. The parts of a split extend their whole's order key. */
async function readInPlaceOf({ projectId, before }: Replacement): Promise<StoredSentence[]> {
  const sentences = await readTextSentences(projectId, before[0].textId);
  return sentences.filter((sentence) => before.some(({ order }) => sentence.order.startsWith(order)));
}

function lettersOf(sentences: StoredSentence[]): string {
  return sentences.flatMap(formsOf).join('');
}

function Conflict({ conflict }: { conflict: Replacement }): ReactNode {
  const { projectId, before, after } = conflict;
  const stored = useLiveQuery(() => readInPlaceOf(conflict), [conflict], before);
  // A sentence that was joined to its neighbour cannot make way for ours without taking the neighbour's words along.
  const canReplace = (found: StoredSentence[]): boolean =>
    before.every(({ id }) => found.some((sentence) => sentence.id === id)) || lettersOf(found) === lettersOf(before);
  function settle(): void {
    useConflicts.setState(({ conflicts }) => ({ conflicts: conflicts.filter((other) => other !== conflict) }));
    focusTable();
  }
  async function keepMine(): Promise<void> {
    await commit(projectId, 'replace another tab’s edit', async () => {
      const found = await readInPlaceOf(conflict);
      return patchOf(canReplace(found) ? { ...conflict, before: found } : conflict);
    });
    await refreshProject();
    settle();
  }
  return (
    <Dialog
      title="Another tab changed this sentence too"
      wide
      action={{ label: canReplace(stored) ? 'Keep this tab’s' : 'Add this tab’s too', run: keepMine }}
      otherButtons={
        <button type="button" onClick={settle}>
          Keep the other tab’s
        </button>
      }
    >
      <p>
        Choose the version to keep.{' '}
        {!canReplace(stored) &&
          'The other tab deleted the sentence or joined it to a neighbour, so adding yours may repeat its words.'}
      </p>
      <Versions
        sides={[
          ['The other tab', stored],
          ['This tab', after],
        ]}
      />
    </Dialog>
  );
}

export function ConflictDialog(): ReactNode {
  const conflict = useConflicts((state) => state.conflicts.at(0));
  return conflict && <Conflict conflict={conflict} />;
}
