import { useContext, useEffect, type ReactNode } from 'react';
import type { JobState } from '../project/use-job';
import { DialogJobs } from './dialog-jobs';
import { Notice } from './Notice';

/** A job's progress with its Stop button, or the reason that it failed. */
export function JobStatus({ job, label }: { job: JobState; label: string }): ReactNode {
  const dialogJobs = useContext(DialogJobs);
  const { cancel, running } = job;
  useEffect(() => {
    if (running) dialogJobs?.add(cancel);
    return () => void dialogJobs?.delete(cancel);
  }, [dialogJobs, cancel, running]);
  if (job.failure) return <Notice kind="error">{job.failure}</Notice>;
  if (!job.running) return null;
  return (
    <div className="row job">
      <span>{label}…</span>
      <progress aria-label={label} value={job.progress} />
      <button type="button" onClick={job.cancel}>
        Stop
      </button>
    </div>
  );
}
