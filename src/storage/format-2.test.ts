import 'fake-indexeddb/auto';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { backupFile } from '../project/project-file';
import { dumpOf, fixture, loadDump, stored } from '../testing/database-dump';
import { applyHistoryStep } from './commit';
import { db } from './database';
import { listEarlierProjects, readEarlierProject } from './earlier-database';
import { readSnapshot } from './read';
import { readSources } from './sources';

// Users hold databases like these, so they are never regenerated. Each comes with the backup that was made from it.
const DATABASES = [
  [2, 'format-2-database.json', 'format-2.brillig'],
  [3, 'format-2-database-3.json', 'format-2-database-3.brillig'],
];

const parsed = (bytes) => JSON.parse(new TextDecoder().decode(bytes));
const backupOf = (snapshot, { projectId, savedAt }) => parsed(backupFile(snapshot, projectId, savedAt).bytes);

async function readWhole(projectId) {
  const snapshot = await readSnapshot(projectId);
  return { ...snapshot, sources: await readSources(projectId, snapshot.texts) };
}

afterEach(() => vi.restoreAllMocks());

describe.each(DATABASES)('format 2 in a database of version %i', (_, database, backupName) => {
  const backup = parsed(fixture(backupName));
  const { projectId } = backup;

  it('has all that its backup has', async () => {
    await loadDump(dumpOf(database));
    expect(backupOf(await readWhole(projectId), backup)).toMatchObject(backup);
  });

  it('is undone to the file that it started from, and redone', async () => {
    await loadDump(dumpOf(database));
    let steps = 0;
    while (await applyHistoryStep(projectId, 'undo')) steps++;
    const { parts, sentences } = await readWhole(projectId);
    expect([steps, parts.ownRules, parts.metadata, await db.sources.count()]).toEqual([51, [], {}, 0]);
    expect(sentences.flatMap(({ tokens }) => tokens.map(({ form, tag }) => tag ?? form)).join(' ')).toBe(
      'Mu alisopu . Ye na tamika .',
    );
    while (steps-- > 0) await applyHistoryStep(projectId, 'redo');
    expect(backupOf(await readWhole(projectId), backup)).toMatchObject(backup);
    expect((await applyHistoryStep(projectId, 'redo')).label).toBe('set the lemma of “redone”');
  });
});

it('version 2 stays as it was if its upgrade fails, is offered as a backup, and is upgraded later', async () => {
  const backup = parsed(fixture('format-2.brillig'));
  await loadDump(dumpOf('format-2-database.json'));
  const before = await stored();
  const { put } = IDBObjectStore.prototype;
  vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...input) {
    if (this.name === 'outlines') throw new DOMException('No room', 'QuotaExceededError');
    return put.apply(this, input);
  });
  await expect(db.open()).rejects.toThrow('No room');
  expect(await stored()).toEqual(before);
  expect(await listEarlierProjects()).toEqual([{ id: backup.projectId, name: 'Format 2' }]);
  const rescued = await readEarlierProject(backup.projectId);
  expect([rescued.format, backupOf(rescued, backup)]).toMatchObject([2, backup]);

  vi.restoreAllMocks();
  await db.open();
  expect(await listEarlierProjects()).toEqual([]);
  expect(backupOf(await readWhole(backup.projectId), backup)).toMatchObject(backup);
});
