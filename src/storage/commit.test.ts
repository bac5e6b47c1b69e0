import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { countTokens } from '../corpus/sentence';
import { sentence } from '../testing/notation';
import { commit, expectRevisions, applyHistoryStep } from './commit';
import { db } from './database';
import { MAX_STEPS } from './history';
import { orderKey, storedSentence } from '../project/stored-sentence';
import { totalCounts } from '../project/text';
import { Mirror } from './mirror';
import { newId } from './rows';
import { newText } from '../project/new-text';
import { createProject, deleteProject, listProjects } from './projects';
import { readFirstApprovals, readOutline } from './outline';
import { readProject, readSnapshot } from './read';
import { readSentences } from './sentences';

async function projectWith(...lines) {
  const id = newId();
  const { text, sentences } = newText({ id: 'text', name: 'text', role: 'training', order: 0 }, lines.map(sentence));
  await createProject(id, { texts: [text], sentences, parts: { name: 'Test' } });
  return { id, text, sentences };
}

const line = fc
  .array(fc.constantFrom('a/D', 'dog/N', 'runs', '__proto__/X'), { minLength: 1, maxLength: 3 })
  .map((words) => words.join(' '));
const action = fc.record({
  kind: fc.constantFrom('edit', 'split', 'delete', 'undo', 'undo', 'redo', 'look'),
  at: fc.nat(),
  line,
});

function replacement(kind, old, text) {
  const changed = { ...old, ...sentence(text) };
  if (kind === 'split') return [0, 1].map((part) => ({ ...changed, id: newId(), order: orderKey(old.order, part, 2) }));
  return kind === 'edit' ? [changed] : [];
}

describe('the store', () => {
  it('lists a text that takes several reads whole and in order', async () => {
    const { id, text, sentences } = await projectWith(...Array(6100).fill('a/D'));
    expect((await readOutline(id)).texts.get(text.id)).toEqual(sentences.map((each) => each.id));
    await deleteProject(id);
  });

  it('agrees with a list of whole copies, through any edits, undos and redos', async () => {
    const property = fc.asyncProperty(fc.array(action, { maxLength: 25, size: 'max' }), async (actions) => {
      const { id, text, sentences } = await projectWith('a/D dog/N', 'runs', 'a/D');
      const mirror = new Mirror(id);
      let [copies, now] = [[sentences], 0];
      for (const { kind, at, line: words } of actions) {
        const current = copies[now];
        if (kind === 'look') await mirror.current();
        else if (kind === 'undo' || kind === 'redo') {
          const next = now + (kind === 'undo' ? -1 : 1);
          expect((await applyHistoryStep(id, kind)) !== undefined).toBe(next in copies);
          if (next in copies) now = next;
        } else if (current.length > 0) {
          const old = current[at % current.length];
          const after = replacement(kind, old, words);
          await commit(id, kind, () => ({ sentences: after, removeSentences: kind === 'edit' ? [] : [old.id] }));
          copies = [...copies.slice(0, ++now), current.toSpliced(at % current.length, 1, ...after)];
        }
      }
      const expected = copies[now];
      const snapshot = await mirror.current();
      expect(snapshot.sentences.map(storedSentence)).toEqual(expected);
      const approved = expected.filter((each) => each.approved);
      expect(totalCounts(snapshot.texts)).toEqual({
        sentences: expected.length,
        tokens: countTokens(expected),
        approvedSentences: approved.length,
        approvedTokens: countTokens(approved),
      });
      const outline = await readOutline(id);
      expect(outline.texts.get(text.id)).toEqual(expected.map((each) => each.id));
      expect(outline.todo).toEqual(new Set(expected.filter((each) => !each.approved).map((each) => each.id)));
      await deleteProject(id);
    });
    await fc.assert(property, { numRuns: 40 });
  });

  it('mirrors a project that takes several reads', async () => {
    const { id, sentences } = await projectWith(...Array.from({ length: 1300 }, (_, at) => `w${at}/N`));
    expect((await new Mirror(id).current()).sentences.map(storedSentence)).toEqual(sentences);
    await deleteProject(id);
  });

  it.each([0, 1, 9])(
    'mirrors a project that was deleted after %i edits and restored from its backup',
    async (edits) => {
      const { id, text, sentences } = await projectWith('a/D', 'dog/N');
      const mirror = new Mirror(id);
      for (let edit = 0; edit < edits; edit++)
        await commit(id, 'note', () => ({ sentences: [{ ...sentences[0], note: `${edit}` }] }));
      const { project } = await mirror.current();
      await deleteProject(id);
      await expect.poll(Date.now, { interval: 1 }).toBeGreaterThan(project.createdAt);
      const backedUp = sentences.map((each) => ({ ...each, note: 'from the backup' }));
      await createProject(id, { texts: [text], sentences: backedUp });
      expect((await mirror.current()).sentences.map(storedSentence)).toEqual(backedUp);
    },
  );

  it('keeps sentences apart whose ids share a batch, across texts and through a bulk write', async () => {
    const ids = ['', '0', '1', '/3', '\ud800', ...Array.from({ length: 1200 }, (_, at) => `s${at}`)];
    const texts = ['even', 'odd'].map((id, order) => ({ id, name: id, role: 'training', order, fingerprint: '' }));
    const [even, odd] = texts.map((text, side) =>
      ids
        .map((id, at) => ({ ...sentence(`w${at}\ud800/N`), id, textId: text.id, order: orderKey('', at, ids.length) }))
        .filter((_, at) => at % 2 === side),
    );
    const id = newId();
    await createProject(id, { texts: [texts[0]], sentences: even });
    await commit(id, 'add', () => ({ texts: [texts[1]], sentences: odd }));
    expect((await readSnapshot(id)).sentences.map(storedSentence)).toEqual([...even, ...odd]);
    await applyHistoryStep(id, 'undo');
    expect((await readSnapshot(id)).sentences.map(storedSentence)).toEqual(even);
    await deleteProject(id);
  });

  it('mirrors equal tokens as one object, and keeps the sentences that an edit did not touch', async () => {
    const { id, sentences } = await projectWith('a/D dog/N', 'a/D cat/N', 'a/X dog/N');
    const mirror = new Mirror(id);
    const before = (await mirror.current()).sentences;
    expect(new Set(before.map(({ tokens }) => tokens[0])).size).toBe(2);
    await commit(id, 'note', () => ({ sentences: [{ ...sentences[1], note: 'odd' }] }));
    expect((await mirror.current()).sentences.map((each, at) => each === before[at])).toEqual([true, false, true]);
  });

  it('knows the flagged sentences and the latest first approvals, in whichever batches they are', async () => {
    const { id, sentences } = await projectWith(...Array(60).fill('a/D'));
    const approvedAt = (at) => ({ at: (at * 37) % 60, tokens: 1, changed: 0, order: 'text' });
    const changed = sentences.map((each, at) => ({ ...each, firstApproval: approvedAt(at), flagged: at === 3 }));
    changed[40].tokens = [{ ...changed[40].tokens[0], flagged: true }];
    await commit(id, 'approve', () => ({ sentences: changed }));
    expect((await readFirstApprovals(id, 3)).map(({ at }) => at)).toEqual([59, 58, 57]);
    expect((await readOutline(id)).flagged).toEqual(new Set([sentences[3].id, sentences[40].id]));
  });

  it('refuses an edit whose sentence was written after it was read', async () => {
    const { id, sentences } = await projectWith('dog');
    const [seen] = await readSentences(id, [sentences[0].id]);
    const tagAs = (text) =>
      commit(
        id,
        'tag',
        async () => (await expectRevisions(id, [seen]), { sentences: [{ ...seen, ...sentence(text) }] }),
      );
    await tagAs('dog/N');
    await expect(tagAs('dog/V')).rejects.toMatchObject({ name: 'ConflictError' });
    expect((await readSentences(id, [seen.id]))[0].tokens[0].tag).toBe('N');
  });

  it('keeps only the latest steps to undo', async () => {
    const { id } = await projectWith('dog');
    for (let step = 0; step < MAX_STEPS + 5; step++)
      await commit(id, 'rename', () => ({ parts: { name: `Name ${step}` } }));
    let steps = 0;
    while (await applyHistoryStep(id, 'undo')) steps += 1;
    expect(steps).toBe(MAX_STEPS);
    expect((await listProjects()).find((project) => project.id === id).name).toBe('Name 4');
  });

  it('refuses a change that passes a limit, and stores none of it', async () => {
    const { id } = await projectWith('dog');
    const before = await readProject(id);
    const tags = Array.from({ length: 2001 }, (_, at) => ({ name: `T${at}` }));
    await expect(commit(id, 'tags', () => ({ parts: { tagset: { tags } } }))).rejects.toThrow(
      '2,001 tags, and the most it can hold is 2,000',
    );
    const { text, sentences } = newText({ id: 'long', name: 'long', role: 'training', order: 1 }, [
      { approved: false, tokens: Array(2_000_000).fill({ form: 'a', after: '' }) },
    ]);
    await expect(commit(id, 'add', () => ({ texts: [text], sentences }))).rejects.toThrow('2,000,001 tokens');
    expect(await readProject(id)).toEqual(before);
  });

  it('marks what each kind of change means for the model', async () => {
    const { id, text, sentences } = await projectWith('dog');
    async function effectOf(patch) {
      await commit(id, 'change', () => patch);
      const { clock, learningClock, rebuildClock } = await readProject(id);
      return rebuildClock === clock ? 'rebuild' : learningClock === clock ? 'relearn' : 'none';
    }
    expect(await effectOf({ sentences: [{ ...sentences[0], note: 'odd' }] })).toBe('none');
    expect(await effectOf({ sentences: [{ ...sentences[0], ...sentence('dog/N') }] })).toBe('relearn');
    expect(await effectOf({ texts: [{ ...text, name: 'other' }] })).toBe('none');
    expect(await effectOf({ texts: [{ ...text, role: 'held-out' }] })).toBe('rebuild');
    expect(await effectOf({ parts: { dictionary: [] } })).toBe('rebuild');
  });

  it('deletes one project wholly and leaves the others whole', async () => {
    const [doomed, kept] = [await projectWith('a/D'), await projectWith('dog/N')];
    await commit(doomed.id, 'delete', () => ({ removeSentences: [doomed.sentences[0].id] }));
    await deleteProject(doomed.id);
    const rows = (await Promise.all(db.tables.map((table) => table.toArray()))).flat();
    expect(rows.filter((row) => (row.projectId ?? row.id) === doomed.id)).toEqual([]);
    expect((await new Mirror(kept.id).current()).sentences.map(storedSentence)).toEqual(kept.sentences);
  });
});
