import type { Remote } from 'comlink';
import type { runJob } from '../worker/job-client';
import type { LiveTagger } from '../worker/live-tagger';
import type { ProjectStorage } from './project-storage';
import type { WriteQueue } from './write-queue';

export type TaggerCall<Result> = (tagger: Remote<LiveTagger>) => Promise<Result>;

export interface TaggingWorker {
  /** Rejects with an error named `WorkerStopped` if the worker ends before it answers. */
  call<Result>(use: TaggerCall<Result>): Promise<Result>;
  stop(): void;
}

/** All that a workspace uses of the world outside it. */
export interface Services {
  storage: ProjectStorage;
  writes: WriteQueue;
  runJob: typeof runJob;
  startTagger: (onCrash: () => void) => TaggingWorker;
  /** Conveniences of this browser, which may be lost. */
  recall: (name: string) => string | undefined;
  remember: (name: string, value: string) => void;
  showMessage: (message: string) => void;
  showError: (error: unknown) => void;
}
