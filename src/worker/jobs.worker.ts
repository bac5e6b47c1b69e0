import type { Progress } from '../corpus/problem';
import { currentJob } from '../storage/current-job';
import { explainFailure } from '../storage/failure';
import { JOBS, type JobName } from './jobs/index';
import { serve } from './serve';

const REPORT_EVERY_MS = 100;

function throttled(progress: Progress | undefined): Progress {
  let reportedAt = 0;
  return (fraction) => {
    if (!progress || performance.now() - reportedAt < REPORT_EVERY_MS) return;
    reportedAt = performance.now();
    progress(fraction);
  };
}

const api = {
  async run(name: JobName, input: unknown, progress?: Progress, jobId?: string): Promise<unknown> {
    currentJob.id = jobId;
    try {
      return await JOBS[name](input as never, throttled(progress));
    } catch (error) {
      throw explainFailure(error);
    }
  },
};

export type JobsApi = typeof api;
serve(api);
