import { useStore } from 'zustand';
import type { Patch } from '../../project/patch';
import { db } from '../../storage/database';
import { WriteQueue, type SavingState } from '../../workspace/write-queue';
import { toastError } from '../ui/Toast';

/** This tab's edits on their way to the disk. */
export const writes = new WriteQueue({ reopenDatabase: () => db.open(), showError: toastError });

export function useSaving<Value>(select: (state: SavingState) => Value): Value {
  return useStore(writes.store, select);
}

export function whenSaved(): Promise<void> {
  return writes.whenSaved();
}

export function unsavedPatches(projectId: string): Promise<Patch[]> {
  return writes.unsavedPatches(projectId);
}
