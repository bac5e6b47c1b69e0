import type { Transaction } from 'dexie';
import type { Progress } from '../corpus/problem';
import { byBatch, changedBatch, emptyBatch, outlineOf } from './batch';
import type { BatchRow, ProjectRow, SentenceRow } from './rows';

const ROWS_PER_STEP = 500;

/** Told how far an upgrade has come, which takes seconds for a large project. */
export const upgradeWatcher: { progress?: Progress } = {};

/** Moves the sentences of versions 1 and 2, a row each, into batches. They keep their revisions. */
export async function upgradeToBatches(transaction: Transaction): Promise<void> {
  const rows = transaction.table<SentenceRow, [string, string]>('sentences');
  const batches = transaction.table<BatchRow, [string, string]>('batches');
  const total = await rows.count();
  let moved = 0;
  for (const projectId of await transaction.table<ProjectRow, string>('projects').toCollection().primaryKeys()) {
    for (let after = [projectId]; ;) {
      const step = await rows.where(':id').between(after, [projectId, []], false).limit(ROWS_PER_STEP).toArray();
      if (step.length === 0) break;
      after = [projectId, step[step.length - 1].id];
      const changes = [
        ...byBatch(step.map((sentence) => ({ id: sentence.id, revision: sentence.revision, sentence }))),
      ];
      const begun = await batches.bulkGet(changes.map(([id]) => [projectId, id]));
      const changed = changes.map(([id, each], at) => changedBatch(begun[at] ?? emptyBatch(projectId, id), each));
      await Promise.all([batches.bulkPut(changed), transaction.table('outlines').bulkPut(changed.map(outlineOf))]);
      upgradeWatcher.progress?.((moved += step.length) / total);
    }
  }
  await Promise.all([rows.clear(), transaction.table('removals').clear()]);
}
