import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { projectWith } from '../testing/project';
import { commit } from './commit';
import { currentJob } from './current-job';
import { db } from './database';
import { topStep } from './history';
import { createProject } from './projects';
import { readSnapshot } from './read';
import { takeBack } from './take-back';

async function asJob(id, write) {
  currentJob.id = id;
  await write();
  currentJob.id = undefined;
}

describe('taking back a job that was cancelled too late', () => {
  const { texts, sentences } = projectWith({ training: ['a/DET'] });

  it('leaves neither its change nor a step to redo, and touches no other change', async () => {
    await createProject('p', {});
    await commit('p', 'rename', () => ({ parts: { name: 'Kept' } }));
    const before = await readSnapshot('p');
    await takeBack('rolled back');
    await asJob('import', () => commit('p', 'add', () => ({ texts, sentences })));
    await takeBack('import');
    expect(await readSnapshot('p')).toEqual(before);
    expect([(await topStep('p', 'undo')).label, await topStep('p', 'redo')]).toEqual(['rename', undefined]);
  });

  it('deletes the project that it made', async () => {
    await asJob('open', () => createProject('q', { texts, sentences }));
    await takeBack('open');
    expect(await db.projects.get('q')).toBeUndefined();
  });

  it('refuses once other work has followed', async () => {
    await asJob('made', () => createProject('r', {}));
    await asJob('added', () => commit('r', 'add', () => ({ texts, sentences })));
    await commit('r', 'rename', () => ({ parts: { name: 'Later' } }));
    for (const id of ['made', 'added']) await expect(takeBack(id)).rejects.toThrow('too late');
    expect((await readSnapshot('r')).sentences).toHaveLength(1);
  });
});
