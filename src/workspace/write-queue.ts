import { createStore } from 'zustand/vanilla';
import type { Patch } from '../project/patch';
import type { StoredSentence } from '../project/stored-sentence';
import { explainFailure } from '../storage/failure';
import type { Applied } from '../storage/patch';
import type { TextRow } from '../storage/rows';
import type { JobName } from '../worker/jobs/index';
import { withConflict, type Replacement } from './replacement';
import type { LightParts } from './state';

export const RETRY_MS = 5000;

export function isWritingJob(name: JobName): boolean {
  return name.startsWith('write.');
}

export interface Write {
  projectId: string;
  store: () => Promise<Applied>;
  /** What it would store, so that an export can include it when storing fails. */
  preview: () => Promise<Patch> | Patch;
  // How the screen shows it until it is stored.
  replacement?: Replacement;
  /** The time that is stored with it as that of the project's last edit. */
  editedAt?: number;
  editParts?: (parts: LightParts) => LightParts;
  editTexts?: (texts: TextRow[]) => TextRow[];
}

export interface SavingState {
  /** Edits that are on screen and not yet on disk, oldest first. */
  queue: Write[];
  /** Jobs that are writing in a worker. */
  jobs: number;
  /** Edits that another tab overtook. They wait here until the linguist has chosen between the two versions. */
  conflicts: Replacement[];
  /** Why nothing can be saved. The queue is kept, and tried again with each new edit and on a timer. */
  failure?: string;
}

/** `applied` is absent when the write was refused. */
type Listener = (write: Write, applied?: Applied) => void;

interface QueueServices {
  reopenDatabase: () => Promise<unknown>;
  showError: (error: unknown) => void;
}

/**
 * Stores edits in the order in which they were made. A tab has one, which its workspaces share: an edit that cannot be
 * stored must outlast the closing of its project.
 */
export class WriteQueue {
  readonly store = createStore<SavingState>(() => ({ queue: [], jobs: 0, conflicts: [] }));
  /** The revision at which each version of a sentence was read or stored. One that is not on disk has none. */
  readonly revisions = new WeakMap<StoredSentence, number>();
  private readonly listeners = new Set<Listener>();
  private draining?: Promise<void>;
  private retryTimer?: ReturnType<typeof setTimeout>;

  constructor(private readonly services: QueueServices) {}

  add(write: Write): void {
    this.store.setState(({ queue }) => ({ queue: [...queue, write] }));
    // A drain that is just ending has already seen the queue empty.
    void Promise.resolve(this.draining).then(() => this.flush());
  }

  pending(projectId: string): Write[] {
    return this.store.getState().queue.filter((write) => write.projectId === projectId);
  }

  /** Reports each write as it leaves the queue, until the result is called. */
  onFinished(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Resolves when the queue is empty or has failed. */
  flush(): Promise<void> {
    return (this.draining ??= this.drain().finally(() => (this.draining = undefined)));
  }

  async whenSaved(): Promise<void> {
    await this.draining;
    await this.flush();
    const { queue, failure } = this.store.getState();
    if (failure && queue.length > 0) throw new Error(`Earlier edits are not saved yet. ${failure}`);
  }

  /** Runs a job after the edits made so far. One that only reads runs even if they could not be stored. */
  async runInOrder<Result>(name: JobName, job: () => Promise<Result>): Promise<Result> {
    if (!isWritingJob(name)) {
      if (!this.store.getState().failure) await this.flush();
      return job();
    }
    this.store.setState(({ jobs }) => ({ jobs: jobs + 1 }));
    try {
      await this.whenSaved();
      return await job();
    } finally {
      this.store.setState(({ jobs }) => ({ jobs: jobs - 1 }));
    }
  }

  async unsavedPatches(projectId: string): Promise<Patch[]> {
    await this.flush();
    return Promise.all(this.pending(projectId).map((write) => write.preview()));
  }

  /** For a project that is being deleted: edits that could not be stored must not hold up those of other projects. */
  async dropUnsaved(projectId: string): Promise<void> {
    await this.flush();
    this.store.setState(({ queue }) => ({ queue: queue.filter((write) => write.projectId !== projectId) }));
  }

  dismissConflict(conflict: Replacement): void {
    this.store.setState(({ conflicts }) => ({ conflicts: conflicts.filter((other) => other !== conflict) }));
  }

  readonly reportFailure = (error: unknown): void => {
    this.store.setState({ failure: explainFailure(error).message });
    clearTimeout(this.retryTimer);
    if (this.store.getState().queue.length > 0) this.retryTimer = setTimeout(() => void this.retry(), RETRY_MS);
  };

  async retry(): Promise<void> {
    try {
      await this.services.reopenDatabase();
    } catch (error) {
      return this.reportFailure(error);
    }
    // With edits waiting, only storing one shows that the trouble is over.
    if (this.store.getState().queue.length === 0) this.store.setState({ failure: undefined });
    await this.flush();
  }

  private async drain(): Promise<void> {
    for (let [write] = this.store.getState().queue; write; [write] = this.store.getState().queue) {
      let applied: Applied | undefined;
      try {
        applied = await write.store();
      } catch (error) {
        const [cause, { replacement }] = [explainFailure(error), write];
        if (cause.name === 'ConflictError' && replacement)
          this.store.setState(({ conflicts }) => ({ conflicts: withConflict(conflicts, replacement) }));
        else if (cause.name === 'InputError') this.services.showError(cause);
        else return this.reportFailure(cause);
      }
      this.finish(write, applied);
    }
  }

  private finish(write: Write, applied?: Applied): void {
    if (applied)
      write.replacement?.after.forEach((sentence, at) => this.revisions.set(sentence, applied.from + at + 1));
    clearTimeout(this.retryTimer);
    this.store.setState(({ queue }) => ({ queue: queue.filter((other) => other !== write), failure: undefined }));
    this.listeners.forEach((listener) => listener(write, applied));
  }
}
