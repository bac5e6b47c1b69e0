import type { ReactNode } from 'react';
import { useProject } from '../project/store';
import { counted } from '../ui/format';
import { toastError } from '../ui/Toast';
import { resumeBackupFile, useAutomatic } from './automatic';
import { BackupButton } from './BackupButton';

/** From here on the count is marked: about an hour's work. */
const MUCH_WORK = 200;

export function useWorkInNoBackup(): number {
  return useProject(({ row }) => (row ? row.work - row.workBackedUp : 0));
}

export function BackupReminder(): ReactNode {
  const id = useProject((state) => state.id);
  const changes = useWorkInNoBackup();
  const trouble = useAutomatic((state) => state.trouble);
  if (changes === 0) return null;
  return (
    <span className="row">
      <span className={changes >= MUCH_WORK ? 'overdue' : undefined}>{counted(changes, 'change')} in no backup</span>
      {trouble ? (
        <button className="quiet" title={trouble} onClick={() => void resumeBackupFile().catch(toastError)}>
          Resume automatic backup
        </button>
      ) : (
        <BackupButton projectId={id} label="Back up" className="quiet" />
      )}
    </span>
  );
}
