import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { setTag } from '../../corpus/decisions';
import { backupFile } from '../../project/project-file';
import { commit } from '../../storage/commit';
import { db } from '../../storage/database';
import { createProject } from '../../storage/projects';
import { readSnapshot } from '../../storage/read';
import { newId } from '../../storage/rows';
import { linesOf, projectWith, withWord } from '../../testing/project';
import { incompleteSentences, nextUse } from './annotate';
import { importFiles } from './import';
import { importList } from './lists';
import { otherUses } from './lookup';
import { snapshotOf } from './project';
import { taggerOf } from './relearn';
import { restore } from './restore';
import { previewRule } from './rule-preview';

const ignore = () => undefined;

async function stored(snapshot) {
  const projectId = newId();
  await createProject(projectId, snapshot);
  return projectId;
}

describe('a reference text', () => {
  const project = projectWith({ training: ['na baba'], reference: ['na mama', 'sisi/PRON'] }, { layers: ['lemma'] });

  it('goes when a backup without it is restored, and comes back as the backup has it', async () => {
    const projectId = await stored(project);
    for (const backup of [projectWith({ reference: ['wao'] }), projectWith({ training: ['na'] })]) {
      await restore({ file: new File([backupFile(backup, projectId, 0).bytes], 'a.brillig'), replace: true }, ignore);
      const now = await readSnapshot(projectId);
      expect([now.texts.map(({ id }) => id), linesOf(now)]).toEqual([[backup.texts[0].id], linesOf(backup)]);
      const batches = await db.batches.filter((row) => row.projectId === projectId).toArray();
      expect(batches.flatMap(({ sentences }) => sentences)).toHaveLength(1);
    }
  });

  it('is never work to find, tag, complete or count', async () => {
    const projectId = await stored(project);
    const from = { id: 'training0', at: 0 };
    expect.soft(await nextUse({ projectId, textId: '', text: 'na', from, step: 1 })).toMatchObject(from);
    expect.soft((await otherUses({ projectId, form: 'na', ...from })).open).toEqual([]);
    expect.soft(await incompleteSentences({ projectId })).toEqual([]);
    expect.soft((await previewRule({ projectId, ownRules: [] }, ignore)).todo).toBe(1);
    const items = [{ file: new File(['Wao na sisi.'], 'a.txt'), name: 'a', role: 'reference', options: {} }];
    expect.soft((await importFiles({ projectId, items }, ignore)).startAt).toBeUndefined();
  });
});

it('a tagger made for an export learns nothing from the projected tags of a held-out text', async () => {
  const projected = { tag: 'VERB', origin: 'projected', link: { source: 0, confidence: 1 } };
  const projectId = await stored(withWord(projectWith({ training: ['na'], 'held-out': ['soma'] }), 'soma', projected));
  expect((await taggerOf(await snapshotOf(projectId))).save().projected).toBeNull();
});

it('the tagset cannot be replaced under checked words', async () => {
  const project = projectWith({ training: ['na baba'] });
  const projectId = await stored(project);
  const input = { projectId, name: 'tagset', file: new File(['N\nV\n'], 'tags.txt'), options: {}, replace: true };
  const checked = setTag(project.sentences[0], 0, 'ADP');
  await commit(projectId, 'check', () => ({ sentences: [checked] }));
  await expect(importList(input)).rejects.toThrow('cannot be replaced');
});
