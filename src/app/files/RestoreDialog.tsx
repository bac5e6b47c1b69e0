import type { ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { ProjectFileSummary } from '../../worker/jobs/restore';
import { useJob } from '../project/use-job';
import { openTeamFile } from '../team/store';
import { Dialog } from '../ui/Dialog';
import { counted, dateAndTime } from '../ui/format';
import { JobStatus } from '../ui/JobStatus';
import { Notice } from '../ui/Notice';

interface RestoreProps {
  file: File;
  summary: ProjectFileSummary;
  onClose: () => void;
}

export function RestoreDialog({ file, summary, onClose }: RestoreProps): ReactNode {
  const { purpose, name, by, savedAt, approvedTokens, blind, existing } = summary;
  const [, navigate] = useLocation();
  const job = useJob();
  async function restore(replace: boolean): Promise<void> {
    const restored = await job.run('write.restore', { file, replace });
    if (!restored) return;
    onClose();
    navigate(`~/p/${restored.result}`);
  }
  function mergeInto(projectId: string): void {
    openTeamFile(projectId, file);
    onClose();
    navigate(`~/p/${projectId}/texts/team`);
  }
  const isBackup = purpose === 'backup';
  const asNew = {
    label: isBackup ? (existing ? 'Keep both' : 'Restore') : 'Open as a new project',
    run: () => restore(false),
  };
  const intoExisting = existing && {
    label: isBackup ? 'Replace the one here' : 'Merge into it',
    run: () => (isBackup ? restore(true) : mergeInto(existing.id)),
  };
  const [usual, other] = intoExisting && !isBackup && !blind ? [intoExisting, asNew] : [asNew, intoExisting];
  return (
    <Dialog
      title={isBackup ? 'Restore a backup' : 'Texts from a colleague'}
      onClose={onClose}
      action={{ ...usual, disabled: job.running, focused: true }}
      otherButtons={
        other && (
          <button type="button" disabled={job.running} onClick={() => void other.run()}>
            {other.label}
          </button>
        )
      }
    >
      <p>
        “<bdi>{name}</bdi>”, {isBackup ? 'saved' : `sent${by && ` by ${by}`}`} on {dateAndTime(savedAt)}, with{' '}
        {counted(approvedTokens, 'approved token')}.
      </p>
      {existing && (
        <Notice kind="warning">
          {isBackup ? 'This browser already has the project, as' : 'These texts are already in your project'} “
          <bdi>{existing.name}</bdi>”.
          {isBackup && ' Replacing it drops the work done since the backup, until you undo that.'}
        </Notice>
      )}
      <JobStatus job={job} label="Storing" />
    </Dialog>
  );
}
