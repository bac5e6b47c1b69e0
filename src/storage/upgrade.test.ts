import 'fake-indexeddb/auto';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { upgradedSentence } from '../project/format-1';
import { readProjectFile, backupFile } from '../project/project-file';
import { storedSentence } from '../project/stored-sentence';
import { dumpOf, fixture, loadDump, stored } from '../testing/database-dump';
import { sentence } from '../testing/notation';
import { applyHistoryStep } from './commit';
import { db } from './database';
import { listEarlierProjects, readEarlierProject } from './earlier-database';
import { readOutline } from './outline';
import { readProject, readSnapshot } from './read';

const dump = dumpOf('format-1-database.json');
const checkedIn = ({ sentences }) =>
  sentences.flatMap(({ tokens }) => tokens.flatMap(({ form, checked }) => (checked ? form : [])));

function loadFormat1(isLeftOut = () => false, moreSentences = []) {
  const stores = dump.stores.map((store) => ({
    ...store,
    rows: [...store.rows.filter((row) => !isLeftOut(row)), ...(store.name === 'sentences' ? moreSentences : [])],
  }));
  return loadDump({ ...dump, stores });
}

afterEach(() => vi.restoreAllMocks());

describe('upgrading format 1', () => {
  it.each([
    ['a/X b c', {}, ['a']],
    ['a/X b c', { firstApproval: { at: 1 } }, []],
    ['a/X b/X c', {}, []],
    ['a/X b/X', { approved: false }, []],
    ['a/X', {}, []],
  ])('takes as checked only the tags of a sentence that was never approved: %s %j', (line, state, expected) => {
    expect(checkedIn({ sentences: [upgradedSentence({ ...sentence(line), ...state })] })).toEqual(expected);
  });

  it('gives the same project from the database and from its backup, with all that it had', async () => {
    await loadFormat1();
    const { parts, sentences } = await readSnapshot('formatone');
    const file = readProjectFile(fixture('format-1.brillig'));
    const original = JSON.parse(fixture('format-1.brillig').toString());
    expect(sentences.map(storedSentence)).toEqual(file.sentences);
    expect(parts).toMatchObject(original.parts);
    expect(file).toMatchObject({ parts: original.parts, texts: original.texts, sentences: original.sentences });
    expect(checkedIn(file)).toEqual(['two', 'undone']);
    const { learningClock, rebuildClock } = await readProject('formatone');
    const { clock } = await db.models.get('formatone');
    expect([learningClock > clock, rebuildClock > clock]).toEqual([true, false]);
    // Release 1 stops at any version from 20 on.
    expect((await stored()).version).toBe(30);
  });

  it('moves every sentence of a large project with its revision, and leaves no second copy', async () => {
    const [model] = dump.stores.find(({ name }) => name === 'sentences').rows;
    // Ids of different lengths put the sentences of one batch far apart in the order of the keys.
    const more = Array.from({ length: 700 }, (_, at) => ({
      ...model,
      ...sentence(`w${at}/X`),
      id: `s${at}`,
      order: `z${String(at).padStart(3, '0')}`,
      revision: 1000 + ((at * 11) % 700),
    }));
    await loadFormat1(undefined, more);
    const moved = (await readSnapshot('formatone')).sentences.filter(({ order }) => order.startsWith('z'));
    expect(moved).toEqual(more.map((row) => ({ ...storedSentence(row), revision: row.revision })));
    expect((await readOutline('formatone')).texts.get(model.textId).slice(-700)).toEqual(more.map(({ id }) => id));
    expect(await db.table('sentences').count()).toBe(0);
  });

  it('keeps the default that a project relied on', async () => {
    await loadFormat1(({ name }) => name === 'tokenizer');
    expect((await readSnapshot('formatone')).parts.tokenizer.sentenceEnds).toContain('።');
  });

  it('keeps the undo log, both ways', async () => {
    await loadFormat1();
    const labels = [];
    expect((await applyHistoryStep('formatone', 'redo')).label).toBe('tag “redone” as ADJ');
    const redone = (await readSnapshot('formatone')).sentences.map(storedSentence);
    for (let step; (step = await applyHistoryStep('formatone', 'undo'));) labels.push(step.label);
    expect(labels).toHaveLength(5);
    while (await applyHistoryStep('formatone', 'redo'));
    expect((await readSnapshot('formatone')).sentences.map(storedSentence)).toEqual(redone);
  });

  it('leaves everything as it was if its last write fails, offers it as a backup, and succeeds later', async () => {
    await loadFormat1();
    const before = await stored();
    const { put } = IDBObjectStore.prototype;
    vi.spyOn(IDBObjectStore.prototype, 'put').mockImplementation(function (...input) {
      if (this.name === 'projects') throw new DOMException('No room', 'QuotaExceededError');
      return put.apply(this, input);
    });
    await expect(db.open()).rejects.toThrow('No room');
    expect(await stored()).toEqual(before);
    expect(await listEarlierProjects()).toEqual([{ id: 'formatone', name: 'Format 1' }]);
    const file = readProjectFile(fixture('format-1.brillig'));
    expect(
      readProjectFile(backupFile(await readEarlierProject('formatone'), 'formatone', file.savedAt, 1).bytes),
    ).toEqual(file);

    vi.restoreAllMocks();
    await db.open();
    expect(await listEarlierProjects()).toEqual([]);
    expect(checkedIn(await readSnapshot('formatone'))).toEqual(['two', 'undone']);
  });
});
