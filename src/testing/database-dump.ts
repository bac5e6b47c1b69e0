// Puts a released database in place, with none of the app's code. Its tests import `fake-indexeddb/auto` first.
import { readFileSync } from 'node:fs';
import { Dexie } from 'dexie';
import { DATABASE_NAME, db } from '../storage/database';

interface Dump {
  version: number;
  stores: {
    name: string;
    keyPath: string | string[];
    indexes: { name: string; keyPath: string | string[] }[];
    rows: object[];
  }[];
}

export function fixture(name: string): Buffer {
  return readFileSync(new URL(`../../e2e/fixtures/${name}`, import.meta.url));
}

export function dumpOf(name: string): Dump {
  return JSON.parse(fixture(name).toString()) as Dump;
}

export async function loadDump({ version, stores }: Dump): Promise<void> {
  await db.delete({ disableAutoOpen: false });
  const request = indexedDB.open(DATABASE_NAME, version);
  request.onupgradeneeded = () => {
    for (const { name, keyPath, indexes, rows } of stores) {
      const store = request.result.createObjectStore(name, { keyPath });
      for (const index of indexes) store.createIndex(index.name, index.keyPath);
      for (const row of rows) store.add(row);
    }
  };
  await new Promise((resolve, reject) => Object.assign(request, { onsuccess: resolve, onerror: reject }));
  request.result.close();
}

/** All that is stored, read without an upgrade. */
export async function stored(): Promise<{ version: number; rows: unknown[][] }> {
  const plain = await new Dexie(DATABASE_NAME).open();
  const rows = await Promise.all(plain.tables.map((table) => table.toArray()));
  plain.close();
  return { version: plain.verno * 10, rows };
}
