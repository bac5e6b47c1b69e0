import type { Transaction } from 'dexie';
import { FORMAT_1_TOKENIZER, upgradedReceived, upgradedSentence } from '../project/format-1';
import type { ProjectData } from '../project/parts';
import type { Patch } from '../project/patch';
import type { PartRow, ProjectRow, SentenceRow } from './rows';

/**
 * Brings a database of format 1 to format 2, inside the transaction that changes its version: if anything fails, the
 * browser keeps format 1 as it was.
 */
export async function upgradeFromFormat1(transaction: Transaction): Promise<void> {
  // Only unapproved sentences can change, and their index spares a large corpus the reading of the others.
  await transaction
    .table<SentenceRow>('sentences')
    .orderBy('todoIn')
    .modify((row) => {
      const { tokens } = upgradedSentence(row);
      const isChanged = tokens !== row.tokens;
      row.tokens = tokens;
      return isChanged;
    });
  await transaction
    .table<PartRow>('parts')
    .filter(({ name }) => name === 'received')
    .modify((row) => {
      row.value = upgradedReceived(row.value as ProjectData['received']);
    });
  // One step of the undo log can hold a whole corpus, so they are read one at a time.
  const patches = transaction.table<{ patch: Required<Patch> }, [string, number]>('patches');
  for (const key of await patches.toCollection().primaryKeys()) {
    const row = await patches.get(key);
    if (!row) continue;
    const { sentences: old, parts } = row.patch;
    const sentences = old.map(upgradedSentence);
    if (!parts.received && sentences.every((sentence, at) => sentence === old[at])) continue;
    const received = parts.received && { received: upgradedReceived(parts.received) };
    await patches.put({ ...row, patch: { ...row.patch, sentences, parts: { ...parts, ...received } } });
  }
  const partRows = transaction.table<PartRow, [string, string]>('parts');
  for (const projectId of await transaction.table<ProjectRow, string>('projects').toCollection().primaryKeys()) {
    if (!(await partRows.get([projectId, 'tokenizer'])))
      await partRows.put({ projectId, name: 'tokenizer', value: FORMAT_1_TOKENIZER });
  }
  // The cached model serves until a relearn has taken in the checked words.
  await transaction
    .table<ProjectRow>('projects')
    .toCollection()
    .modify((project) => {
      project.learningClock = ++project.clock;
    });
}
