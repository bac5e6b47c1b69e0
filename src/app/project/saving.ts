import { create } from 'zustand';
import { explainFailure } from '../../storage/failure';
import type { Patch } from '../../project/patch';
import { toastError } from '../ui/Toast';

interface Write {
  projectId: string;
  store: () => Promise<void>;
  /** What it would store, so that an export can include it when storing fails. */
  preview: () => Promise<Patch> | Patch;
  /** Takes the edit off the screen again, when it is refused. */
  withdraw: () => void;
}

interface SavingState {
  /** Edits that are on screen and not yet on disk, oldest first. */
  queue: Write[];
  /** Jobs that are writing in a worker. */
  jobs: number;
  /** Why nothing can be saved. The queue is kept, and tried again with each new edit. */
  failure?: string;
}

export const useSaving = create<SavingState>(() => ({ queue: [], jobs: 0 }));

let draining: Promise<void> | undefined;

async function drain(): Promise<void> {
  for (let [write] = useSaving.getState().queue; write; [write] = useSaving.getState().queue) {
    try {
      await write.store();
    } catch (error) {
      const cause = explainFailure(error);
      if (cause.name !== 'InputError') return useSaving.setState({ failure: cause.message });
      write.withdraw();
      toastError(cause);
    }
    useSaving.setState(({ queue }) => ({ queue: queue.slice(1), failure: undefined }));
  }
}

/** Resolves when the queue is empty or has failed. */
export function flush(): Promise<void> {
  return (draining ??= drain().finally(() => (draining = undefined)));
}

export function enqueueWrite(write: Write): void {
  useSaving.setState(({ queue }) => ({ queue: [...queue, write] }));
  // A drain that is just ending has already seen the queue empty.
  void Promise.resolve(draining).then(flush);
}

export async function whenSaved(): Promise<void> {
  await draining;
  await flush();
  const { queue, failure } = useSaving.getState();
  if (failure && queue.length > 0) throw new Error(`Earlier edits are not saved yet. ${failure}`);
}

export async function unsavedPatches(projectId: string): Promise<Patch[]> {
  await flush();
  const writes = useSaving.getState().queue.filter((write) => write.projectId === projectId);
  return Promise.all(writes.map((write) => write.preview()));
}

export function reportStorageFailure(error: unknown): void {
  useSaving.setState({ failure: explainFailure(error).message });
}

/** For a project that is being deleted: edits that could not be stored must not hold up those of other projects. */
export async function dropUnsaved(projectId: string): Promise<void> {
  await flush();
  useSaving.setState(({ queue }) => ({ queue: queue.filter((write) => write.projectId !== projectId) }));
}
