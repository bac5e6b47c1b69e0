import type { Progress } from '../corpus/problem';
import { currentJob } from '../storage/current-job';
import { explainFailure } from '../storage/failure';
import { JOBS, type JobName } from './jobs/index';
import { waitForKeys, type KeyFlag } from './key-pause';
import { serve } from './serve';

const REPORT_EVERY_MS = 100;

/** A report of progress is also where a relearn gives way to the linguist's keys. */
function reporter(progress: Progress | undefined, keys: KeyFlag | undefined): Progress {
  let reportedAt = 0;
  return (fraction) => {
    if (keys) waitForKeys(keys);
    if (!progress || performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    progress(fraction);
  };
}

const api = {
  async run(name: JobName, input: unknown, progress?: Progress, jobId?: string, keys?: KeyFlag): Promise<unknown> {
    currentJob.id = jobId;
    try {
      return await JOBS[name](input as never, reporter(progress, keys));
    } catch (error) {
      throw explainFailure(error);
    }
  },
};

export type JobsApi = typeof api;
serve(api);
