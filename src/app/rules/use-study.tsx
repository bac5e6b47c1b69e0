import { useState, type ReactNode } from 'react';
import type { JobInput, JobResult } from '../../worker/jobs/index';
import { useProject } from '../project/store';
import { useJobResult } from '../project/use-job';
import { JobStatus } from '../ui/JobStatus';

type Study = `study.${'patterns' | 'ambiguousWords' | 'decisions' | 'sketch'}`;

/** A study of the open project, made again when `version` changes. `waiting` is what to show until there is a result. */
export function useStudy<Name extends Study>(
  name: Name,
  label: string,
  version: number | undefined,
): { result?: JobResult<Name>; waiting: ReactNode } {
  const projectId = useProject((state) => state.id);
  const [attempt, setAttempt] = useState({ number: 0, isStopped: false });
  const input = version === undefined ? undefined : ({ projectId } as JobInput<Name>);
  const job = useJobResult(name, input, `${version} ${attempt.number}`);
  function cancel(): void {
    job.cancel();
    setAttempt({ ...attempt, isStopped: true });
  }
  const waiting = (
    <>
      <JobStatus job={{ ...job, cancel }} label={label} />
      {!job.running && (attempt.isStopped || job.failure) && (
        <div className="row">
          <button autoFocus onClick={() => setAttempt({ number: attempt.number + 1, isStopped: false })}>
            Start again
          </button>
        </div>
      )}
    </>
  );
  return { result: job.result, waiting };
}
