import 'fake-indexeddb/auto';
import { expect, it, vi } from 'vitest';
import { db } from './database';
import { readCachedModel } from './models';

it('has ended its transaction by the time that it gives the model, so that training holds up no edit', async () => {
  await db.models.put({
    projectId: 'p',
    clock: 7,
    bytes: new Uint8Array(),
    projected: null,
    goalIds: [],
    standIn: false,
  });
  const opened = vi.spyOn(IDBDatabase.prototype, 'transaction');
  expect((await readCachedModel('p'))?.clock).toBe(7);
  // Only a transaction that has ended refuses to give its store.
  expect(() => opened.mock.results[0].value.objectStore('models')).toThrow();
});
