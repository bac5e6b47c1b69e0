import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { canReplace } from '../../workspace/edits';
import type { Replacement } from '../../workspace/replacement';
import { focusTable } from '../annotate/store';
import { useSaving, writes } from '../project/saving';
import { useProject, workspace } from '../project/store';
import { Dialog } from '../ui/Dialog';
import { Versions } from '../ui/Versions';

function Conflict({ conflict }: { conflict: Replacement }): ReactNode {
  const { before, after } = conflict;
  const stored = useLiveQuery(async () => workspace().edits.readOtherVersion(conflict), [conflict], before);
  const replaces = canReplace(conflict, stored);
  function keepTheirs(): void {
    writes.dismissConflict(conflict);
    focusTable();
  }
  async function keepMine(): Promise<void> {
    await workspace().edits.keepOwnVersion(conflict);
    focusTable();
  }
  return (
    <Dialog
      title="Another tab changed this sentence too"
      wide
      action={{ label: replaces ? 'Keep this tab’s' : 'Add this tab’s too', run: keepMine }}
      otherButtons={
        <button type="button" onClick={keepTheirs}>
          Keep the other tab’s
        </button>
      }
    >
      <p>
        Choose the version to keep.{' '}
        {!replaces &&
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
  const id = useProject((state) => state.id);
  const conflict = useSaving(({ conflicts }) => conflicts.find(({ projectId }) => projectId === id));
  return conflict && <Conflict conflict={conflict} />;
}
