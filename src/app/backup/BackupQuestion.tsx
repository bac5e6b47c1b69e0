import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import { useProject } from '../project/store';
import { openTeamFile } from '../team/store';
import { dateAndTime } from '../ui/format';
import { toastError } from '../ui/Toast';
import { forgetBackupFile, useAutomatic, writeBackupFile } from './automatic';

/** A banner and not a dialog: it appears while the user types, and the next Enter must not answer it. */
export function BackupQuestion(): ReactNode {
  const projectId = useProject((state) => state.id);
  const held = useAutomatic((state) => state.held);
  const [, navigate] = useLocation();
  if (!held) return null;
  const { reason, file, hash } = held;
  const overwrite = (): void => void writeBackupFile(projectId, hash);
  function merge(): void {
    openTeamFile(projectId, file, overwrite);
    navigate('/texts/team');
  }
  return (
    <div className="notice warning banner row" role="alert">
      <span>
        <strong>The automatic backup has stopped.</strong> “<bdi>{file.name}</bdi>”{' '}
        {reason === 'changed'
          ? `was changed from elsewhere on ${dateAndTime(file.lastModified)}, and may hold work that this project lacks.`
          : 'holds work that has been removed from this project.'}
      </span>
      <button onClick={merge}>Merge the file…</button>
      <button className="danger" onClick={overwrite}>
        Overwrite the file
      </button>
      <button className="quiet" onClick={() => void forgetBackupFile().catch(toastError)}>
        Leave the file alone
      </button>
    </div>
  );
}
