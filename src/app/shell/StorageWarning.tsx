import { useEffect, type ReactNode } from 'react';
import { db } from '../../storage/database';
import { StorageError } from '../../storage/failure';
import { BackupButton } from '../backup/BackupButton';
import { useSaving, writes } from '../project/saving';
import { useProject } from '../project/store';
import { counted } from '../ui/format';
import { useTyping } from '../ui/typing';
import { FailedUpgrade } from './FailedUpgrade';

function warnIfUnsaved(event: BeforeUnloadEvent): void {
  const { queue, jobs, conflicts } = writes.store.getState();
  if (queue.length + jobs + conflicts.length > 0 || useTyping.getState()) event.preventDefault();
}

function stopForNewerVersion({ newVersion }: IDBVersionChangeEvent): void {
  writes.reportFailure(new StorageError(newVersion === null ? 'closed' : 'outdated'));
}

/** The upgrade goes on by itself once the other tab lets go. */
function reportBlocked(): void {
  writes.reportFailure(new StorageError('blocked'));
  db.open().then(() => writes.retry(), writes.reportFailure);
}

function reportClosed(): void {
  if (!writes.store.getState().failure) writes.reportFailure(new StorageError('closed'));
}

/** Stays for as long as edits cannot be saved. */
export function StorageWarning(): ReactNode {
  const failure = useSaving((state) => state.failure);
  const waiting = useSaving((state) => (state.failure ? state.queue.length : 0));
  const stuckProject = useSaving((state) => state.failure && state.queue[0]?.projectId);
  const projectId = useProject((state) => state.row?.id) ?? stuckProject;
  useEffect(() => {
    db.on('versionchange', stopForNewerVersion);
    db.on('blocked', reportBlocked);
    db.open().then(() => db.backendDB().addEventListener('close', reportClosed), writes.reportFailure);
    addEventListener('beforeunload', warnIfUnsaved);
    return () => removeEventListener('beforeunload', warnIfUnsaved);
  }, []);
  if (!failure) return null;
  return (
    <>
      <div className="notice error banner row" role="alert">
        <span>
          <strong>Your work is not being saved.</strong> {failure}{' '}
          {waiting > 0 &&
            `This tab is holding ${counted(waiting, 'edit')} in memory. A backup or an export includes them.`}
        </span>
        {projectId && <BackupButton projectId={projectId} />}
        <button onClick={() => void writes.retry()}>Try again</button>
      </div>
      <FailedUpgrade />
    </>
  );
}
