import 'fake-indexeddb/auto';
import { describe, expect, it } from 'vitest';
import { UNIVERSAL_PRESET } from '../corpus/presets';
import { commit } from '../storage/commit';
import { newText } from '../project/new-text';
import { createProject } from '../storage/projects';
import { newId } from '../storage/rows';
import { sentence, tagged } from '../testing/notation';
import { snapshotOf } from './jobs/project';
import { relearn, taggerOf } from './jobs/relearn';
import { LiveTagger } from './live-tagger';

async function openProject() {
  const projectId = newId();
  const { text, sentences } = newText(
    { id: 'text', name: 'text', role: 'training', order: 0 },
    ['a/DET dog/NOUN', 'blick'].map(sentence),
  );
  await createProject(projectId, { texts: [text], sentences, parts: { tagset: UNIVERSAL_PRESET.tagset } });
  const learnAll = () => relearn({ projectId, hurry: false }, () => undefined);
  await learnAll();
  const tagger = new LiveTagger();
  await tagger.load(projectId);
  return {
    projectId,
    tagger,
    learnAll,
    takeOver: () => tagger.load(projectId),
    teach: () => tagger.teach(1, { ids: [sentences[1].id], forget: [], learn: [tagged('blick/INTJ')] }),
    store: async () =>
      (await commit(projectId, 'approve', () => ({ sentences: [{ ...sentences[1], ...sentence('blick/INTJ') }] }))).to,
    counts: () => tagger.explain(sentence('blick'), 0).counts,
  };
}

describe('an approval is counted exactly once after a new model takes over', () => {
  const ONCE = [{ tag: 'INTJ', count: 1 }];

  it('when the relearn saw it', async () => {
    const { tagger, teach, store, learnAll, takeOver, counts } = await openProject();
    teach();
    tagger.settle(1, await store());
    await learnAll();
    await takeOver();
    expect(counts()).toEqual(ONCE);
  });

  it('when it came during the relearn', async () => {
    const { tagger, teach, store, learnAll, takeOver, counts } = await openProject();
    await learnAll();
    teach();
    tagger.settle(1, await store());
    await takeOver();
    expect(counts()).toEqual(ONCE);
  });

  it('when an export or a search needs the tagger, before the relearn and after it', async () => {
    const { projectId, store, learnAll } = await openProject();
    const counts = async () =>
      (await taggerOf(await snapshotOf(projectId))).tagger.explain({ forms: ['blick'] }, 0).counts;
    await store();
    expect(await counts()).toEqual(ONCE);
    await learnAll();
    expect(await counts()).toEqual(ONCE);
  });

  it('when it is not stored yet', async () => {
    const { teach, learnAll, takeOver, counts } = await openProject();
    teach();
    await learnAll();
    await takeOver();
    expect(counts()).toEqual(ONCE);
  });

  it('when it was stored before a reload', async () => {
    const { store, takeOver, counts } = await openProject();
    await store();
    await takeOver();
    expect(counts()).toEqual(ONCE);
  });
});

describe('a model that is read ahead', () => {
  it('serves the first load alone, which still catches up with what was stored since', async () => {
    const { projectId, store, learnAll } = await openProject();
    const tagger = new LiveTagger();
    await tagger.readAhead(projectId);
    const clock = await store();
    await learnAll();
    expect((await tagger.load(projectId)).clock).toBeLessThan(clock);
    expect(tagger.explain(sentence('blick'), 0).counts).toEqual([{ tag: 'INTJ', count: 1 }]);
    expect((await tagger.load(projectId)).clock).toBe(clock);
  });

  it('never serves another project', async () => {
    const [first, second] = [await openProject(), await openProject()];
    await first.store();
    await first.learnAll();
    const tagger = new LiveTagger();
    await tagger.readAhead(first.projectId);
    await tagger.load(second.projectId);
    expect(tagger.explain(sentence('blick'), 0).counts).toEqual([]);
  });
});
