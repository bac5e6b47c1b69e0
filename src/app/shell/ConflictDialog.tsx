import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { commit } from '../../storage/commit';
import { readSentences } from '../../storage/read';
import { focusTable } from '../annotate/store';
import { patchOf, useConflicts } from '../project/edit-sentences';
import { refreshProject } from '../project/open-project';
import type { Replacement } from '../project/sentence-cache';
import { Dialog } from '../ui/Dialog';
import { Versions } from '../ui/Versions';

function Conflict({ conflict }: { conflict: Replacement }): ReactNode {
  const { projectId, before, after } = conflict;
  const stored = useLiveQuery(
    () =>
      readSentences(
        projectId,
        before.map(({ id }) => id),
      ),
    [conflict],
  );
  function settle(): void {
    useConflicts.setState(({ conflicts }) => ({ conflicts: conflicts.filter((other) => other !== conflict) }));
    focusTable();
  }
  async function keepMine(): Promise<void> {
    await commit(projectId, 'replace another tab’s edit', () => patchOf(conflict));
    await refreshProject();
    settle();
  }
  return (
    <Dialog
      title="Another tab changed this sentence too"
      wide
      action={{ label: 'Keep this tab’s', run: keepMine }}
      otherButtons={
        <button type="button" onClick={settle}>
          Keep the other tab’s
        </button>
      }
    >
      <p>Choose the version to keep.</p>
      <Versions
        sides={[
          ['The other tab', stored?.filter((row) => row !== undefined) ?? []],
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
