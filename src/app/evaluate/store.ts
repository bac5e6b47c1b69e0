import type { Split } from '../../evaluation/splits';
import type { JobInput, JobName, JobResult } from '../../worker/jobs/index';
import { createPageStore, useProject } from '../project/store';
import { useJob, type JobState } from '../project/use-job';

interface EvaluateState {
  split: Split;
  /** Each job's last result, with the project's state of learning at the time. */
  results: ReadonlyMap<JobName, { result: unknown; version: string }>;
}

const FRESH: EvaluateState = { split: { kind: '80/20', shuffled: false }, results: new Map() };

/** Kept while the linguist follows a token to the table and comes back. */
export const useEvaluate = createPageStore<EvaluateState>(() => FRESH);

export interface Measurement<Result> extends JobState {
  start: () => void;
  result?: Result;
  /** The corpus or the settings have changed since. */
  isOutdated: boolean;
}

/** A measurement that runs when the linguist asks for it. */
export function useMeasurement<Name extends JobName>(name: Name, input: JobInput<Name>): Measurement<JobResult<Name>> {
  const version = useProject(({ row, parts }) => JSON.stringify([row?.learningClock, parts.ownRules]));
  const kept = useEvaluate((state) => state.results.get(name));
  const { run, ...job } = useJob();
  async function start(): Promise<void> {
    const done = await run(name, input);
    if (done)
      useEvaluate.setState(({ results }) => ({
        results: new Map(results).set(name, { result: done.result, version }),
      }));
  }
  const result = job.failure ? undefined : (kept?.result as JobResult<Name> | undefined);
  return { ...job, start: () => void start(), result, isOutdated: result !== undefined && kept?.version !== version };
}
