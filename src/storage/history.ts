import type { Collection } from 'dexie';
import { countTokens } from '../corpus/sentence';
import { db, startingWith } from './database';
import type { Patch } from '../project/patch';
import type { HistoryRow } from './rows';

export type Stack = HistoryRow['stack'];

export const MAX_STEPS = 200;
const MAX_WEIGHT = 1_000_000;
/** About what a stored token takes. */
const CHARACTERS_PER_WEIGHT = 100;

function stackOf(projectId: string, stack: Stack): Collection<HistoryRow, [string, number]> {
  return db.history.where('[projectId+stack+step]').between(...startingWith(projectId, stack));
}

export function topStep(projectId: string, stack: Stack): Promise<HistoryRow | undefined> {
  return stackOf(projectId, stack).last();
}

export async function dropSteps(keys: [string, number][]): Promise<void> {
  await Promise.all([db.history.bulkDelete(keys), db.patches.bulkDelete(keys)]);
}

export async function clearRedo(projectId: string): Promise<void> {
  await dropSteps(await stackOf(projectId, 'redo').primaryKeys());
}

function weightOf({ sentences, removeSentences, sources, parts }: Required<Patch>): number {
  const lists = [...Object.values(parts), parts.brill?.lexicon].map((part) => (Array.isArray(part) ? part.length : 0));
  lists.push(...sources.map(({ packed }) => packed.length / CHARACTERS_PER_WEIGHT));
  return lists.reduce((sum, length) => sum + length, countTokens(sentences) + removeSentences.length);
}

/** Drops the oldest steps beyond the bounds. The newest always stays, however large. */
async function trim(projectId: string, stack: Stack, newest: number): Promise<void> {
  const keys = await stackOf(projectId, stack).primaryKeys();
  let kept = Math.min(keys.length, MAX_STEPS);
  // A full log of lighter steps cannot pass the bound, so ordinary edits skip the weighing.
  if (newest > MAX_WEIGHT / MAX_STEPS) {
    let total = 0;
    const steps = await stackOf(projectId, stack).reverse().limit(MAX_STEPS).toArray();
    kept = Math.max(1, steps.filter((step) => (total += step.weight) <= MAX_WEIGHT).length);
  }
  await dropSteps(keys.slice(0, keys.length - kept));
}

export async function pushStep(row: Omit<HistoryRow, 'weight'>, patch: Required<Patch>): Promise<void> {
  const { projectId, step, stack } = row;
  const weight = weightOf(patch);
  await Promise.all([db.history.put({ ...row, weight }), db.patches.put({ projectId, step, patch })]);
  await trim(projectId, stack, weight);
}
