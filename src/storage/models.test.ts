import 'fake-indexeddb/auto';
import { expect, it, vi } from 'vitest';
import { db } from './database';
import { readCachedModel } from './models';

it('has ended its transaction by the time that it gives the model, so that training holds up no edit', async () => {
  let running = 0;
  const { transaction: begin } = IDBDatabase.prototype;
  // Before the database opens, which is when Dexie takes hold of this method.
  vi.spyOn(IDBDatabase.prototype, 'transaction').mockImplementation(function (this: IDBDatabase, ...given) {
    const transaction = begin.apply(this, given);
    running++;
    transaction.addEventListener('complete', () => running--);
    return transaction;
  });
  await db.models.put({
    projectId: 'p',
    clock: 7,
    bytes: new Uint8Array(),
    projected: null,
    goalIds: [],
    standIn: false,
  });
  expect([(await readCachedModel('p'))?.clock, running]).toEqual([7, 0]);
});
