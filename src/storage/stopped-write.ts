import { Dexie, RangeSet } from 'dexie';
import { db } from './database';

async function clocks(): Promise<string> {
  return JSON.stringify((await db.projects.toArray()).map(({ id, clock }) => [id, clock]));
}

/**
 * Ending a worker rolls its transaction back, unless the browser had begun to commit it. Call this before the worker
 * writes, and the result after it was ended, to learn whether the write was stored all the same.
 */
export async function watchStoppedWrite(): Promise<() => Promise<boolean>> {
  const before = await clocks();
  return async () => {
    // This read waits for the worker's transaction to end, one way or the other.
    if ((await clocks()) === before) return false;
    // Dexie tells live queries of a write from the context that made it, which is gone.
    Dexie.on.storagemutated.fire({ all: new RangeSet(-Infinity, [[]]) });
    return true;
  };
}
