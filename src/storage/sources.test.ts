import 'fake-indexeddb/auto';
import { expect, it } from 'vitest';
import { packSource } from '../project/source';
import type { Text } from '../project/text';
import { applyHistoryStep, commit } from './commit';
import { db } from './database';
import { Mirror } from './mirror';
import { createProject, deleteProject } from './projects';

it('keeps a source once, for as long as a text names it, through undo and redo', async () => {
  const source = packSource(
    { name: 'a.eaf', format: 'eaf', encoding: 'utf-8', tiers: [], bytes: new Uint8Array(9) },
    's',
  );
  const texts = ['one', 'two'].map((id, order): Text => ({
    id,
    name: id,
    role: 'training',
    order,
    fingerprint: '',
    source: { id: 's', format: 'eaf' },
  }));
  const mirror = new Mirror('p');
  const expectKept = async (...sources: (typeof source)[]): Promise<void> => {
    expect([(await mirror.current()).sources, await db.sources.count()]).toEqual([sources, sources.length]);
  };
  await createProject('p', {});
  await commit('p', 'add', () => ({ texts, sources: [source] }));
  await applyHistoryStep('p', 'undo');
  await expectKept();
  await applyHistoryStep('p', 'redo');
  await expectKept(source);

  const renamed = await commit('p', 'rename', () => ({ texts: [{ ...texts[0], name: 'first' }] }));
  expect(renamed.inverse.sources).toEqual([]);
  await commit('p', 'delete', () => ({ removeTexts: ['one'] }));
  await expectKept(source);
  await commit('p', 'delete', () => ({ removeTexts: ['two'] }));
  await expectKept();
  await applyHistoryStep('p', 'undo');
  await expectKept(source);
  await deleteProject('p');
  expect(await db.sources.count()).toBe(0);
});
