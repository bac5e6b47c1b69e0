import type { Progress } from '../corpus/problem';
import {
  batchIdOf,
  byBatch,
  changedBatch,
  emptyBatch,
  outlineOf,
  unpack,
  type SentenceChange,
  type TokenPool,
} from './batch';
import { db, since, startingWith } from './database';
import { readTextIds } from './outline';
import type { BatchRow, SentenceRow } from './rows';

/** From this many on, it is quicker to list the batches that exist than to look for each. */
const MANY_BATCHES = 100;
const BATCHES_PER_WRITE = 100;

/** By their ids. */
export type Batches = ReadonlyMap<string, BatchRow>;

/** The stored batches that the sentences are in, or would go into. */
export async function readBatches(projectId: string, sentenceIds: readonly string[]): Promise<Batches> {
  const ids = new Set(sentenceIds.map(batchIdOf));
  const keys =
    ids.size < MANY_BATCHES
      ? [...ids].map((id): [string, string] => [projectId, id])
      : await db.batches
          .where(':id')
          .between(...startingWith(projectId))
          .primaryKeys();
  const rows = await db.batches.bulkGet(keys.filter(([, id]) => ids.has(id)));
  return new Map(rows.flatMap((row) => (row ? [[row.id, row]] : [])));
}

export function findSentences(batches: Batches, ids: readonly string[]): (SentenceRow | undefined)[] {
  const pool: TokenPool = new Map();
  return ids.map((id) => {
    const packed = batches.get(batchIdOf(id))?.sentences.find((sentence) => sentence.id === id);
    return packed && unpack(packed, pool);
  });
}

export async function readSentences(projectId: string, ids: readonly string[]): Promise<(SentenceRow | undefined)[]> {
  return findSentences(await readBatches(projectId, ids), ids);
}

/** The first batches written after `clock`, in the order of their revisions. */
export function readBatchesSince(projectId: string, clock: number, limit: number): Promise<BatchRow[]> {
  return db.batches
    .where('[projectId+revision]')
    .between(...since(projectId, clock))
    .limit(limit)
    .toArray();
}

/** `stored` are the batches that the changes touch, as read in this transaction. */
export async function writeSentences(
  projectId: string,
  stored: Batches,
  changes: readonly SentenceChange[],
  progress?: Progress,
): Promise<void> {
  const all = [...byBatch(changes)];
  let writing: Promise<unknown> | undefined;
  for (let start = 0; start < all.length; start += BATCHES_PER_WRITE) {
    const batches = all
      .slice(start, start + BATCHES_PER_WRITE)
      .map(([id, each]) => changedBatch(stored.get(id) ?? emptyBatch(projectId, id), each));
    // The browser stores one lot while the next is packed.
    await writing;
    progress?.(start / all.length);
    writing = Promise.all([db.batches.bulkPut(batches), db.outlines.bulkPut(batches.map(outlineOf))]);
  }
  await writing;
}

export function readTextSentences(projectId: string, textId: string): Promise<SentenceRow[]> {
  return db.transaction('r', db.outlines, db.batches, async () => {
    const rows = await readSentences(projectId, await readTextIds(projectId, textId));
    return rows.flatMap((row) => row ?? []);
  });
}
