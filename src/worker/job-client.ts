import { proxy } from 'comlink';
import type { Progress } from '../corpus/problem';
import { Bridge } from './bridge';
import type { JobsApi } from './jobs.worker';
import type { JobInput, JobName, JobResult, Lane } from './jobs/index';
import { keyNotifier, newKeyFlag } from './key-pause';

export interface JobOptions {
  progress?: Progress;
  signal?: AbortSignal;
  /** Stored with what the job writes, so that `write.takeBack` can find it. */
  jobId?: string;
}

/**
 * How long a cancelled job may run on before its worker is ended. Readers get a moment, because a new worker must
 * read the project again; a writer gets none, or it might commit.
 */
const GRACE_MS: Record<Lane, number> = { read: 1500, study: 500, learn: 0, write: 0 };

/** Reading a file takes some fifty times its size, which an idle worker is slow to give back. */
const LARGE_FILE_BYTES = 1_000_000;

/** Files are given to a job as `file`, by itself or in its `item` or `items`. */
function bytesIn(input: unknown): number {
  if (typeof input !== 'object' || input === null) return 0;
  const { file, item, items = [] } = input as { file?: Blob; item?: unknown; items?: unknown[] };
  return [item, ...items].reduce<number>((sum, each) => sum + bytesIn(each), file?.size ?? 0);
}

const keyFlag = newKeyFlag();

/** Makes a relearn wait for a moment, so that the page has the processor. */
export const noteKey = keyFlag ? keyNotifier(keyFlag) : (): void => undefined;

/** A worker that runs its jobs one after another. */
class JobLane {
  readonly bridge = new Bridge<JobsApi>(
    () => new Worker(new URL('./jobs.worker.ts', import.meta.url), { type: 'module', name: this.lane }),
  );
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly lane: Lane) {}

  run(name: JobName, input: unknown, options: JobOptions): Promise<unknown> {
    const { signal } = options;
    const result = this.last.then(() => this.runNow(name, input, options));
    this.last = result.catch(() => undefined);
    return new Promise((resolve, reject) => {
      signal?.addEventListener('abort', () => reject(signal.reason as Error));
      result.then(resolve, reject);
    });
  }

  private async runNow(name: JobName, input: unknown, { progress, signal, jobId }: JobOptions): Promise<unknown> {
    signal?.throwIfAborted();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = (): void => void (timer = setTimeout(() => this.bridge.stop(), GRACE_MS[this.lane]));
    signal?.addEventListener('abort', stop);
    try {
      const keys = this.lane === 'learn' ? keyFlag : undefined;
      return await this.bridge.call((remote) => remote.run(name, input, progress && proxy(progress), jobId, keys));
    } finally {
      signal?.removeEventListener('abort', stop);
      clearTimeout(timer);
      if (bytesIn(input) > LARGE_FILE_BYTES) this.bridge.stop();
    }
  }
}

const lanes = new Map<Lane, JobLane>();

function laneNamed(name: Lane): JobLane {
  const lane = lanes.get(name) ?? new JobLane(name);
  lanes.set(name, lane);
  return lane;
}

/** Starts a lane's worker ahead of a job that is likely to come. */
export function startLane(name: Lane): void {
  laneNamed(name).bridge.start();
}

export function runJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  options: JobOptions = {},
): Promise<JobResult<Name>> {
  const lane = laneNamed(name.slice(0, name.indexOf('.')) as Lane);
  return lane.run(name, input, options) as Promise<JobResult<Name>>;
}
