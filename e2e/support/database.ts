import type { Page } from '@playwright/test';

/** Runs `use` in the page, on a plain connection to the app's database that it must not close. */
export function withDatabase<Result>(
  page: Page,
  use: (database: IDBDatabase, done: (result?: Result) => void) => void,
) {
  return page.evaluate<Result>(`new Promise((resolve, reject) => {
    const request = indexedDB.open('brillig');
    request.onerror = () => reject(request.error);
    request.onsuccess = () => (${use})(request.result, (result) => (request.result.close(), resolve(result)));
  })`);
}

export function cachedModelSize(page: Page) {
  return withDatabase<number>(page, (database, done) => {
    const request = database.transaction('models').objectStore('models').getAll();
    request.onsuccess = () => done(request.result[0]?.bytes.length ?? 0);
  });
}

/** Makes the page's writes fail as on a full disk, until the result is called. */
export async function fillDisk(page: Page, wrapped: boolean) {
  const restore = await page.evaluateHandle((isWrapped) => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = () => {
      const full = new DOMException('No room', 'QuotaExceededError');
      throw isWrapped ? Object.assign(new Error('Aborted'), { name: 'AbortError', inner: full }) : full;
    };
    return () => (IDBObjectStore.prototype.put = put);
  }, wrapped);
  return () => restore.evaluate((undo) => void undo());
}

/** Builds the database from a dump, with none of the app’s code. `{ base64 }`, `{ floats }` and `{ entries }` stand for what JSON lacks. */
export async function loadDump(page: Page, json: string) {
  await page.goto('./icon.svg');
  await page.evaluate(async (text) => {
    const { version, stores } = JSON.parse(text, (_, value) => {
      if (value?.base64) return Uint8Array.from(atob(value.base64), (letter) => letter.charCodeAt(0));
      if (value?.floats) return Float32Array.from(value.floats);
      return value?.entries instanceof Array ? new Map(value.entries) : value;
    });
    const request = indexedDB.open('brillig', version);
    request.onupgradeneeded = () => {
      for (const { name, keyPath, indexes, rows } of stores) {
        const store = request.result.createObjectStore(name, { keyPath });
        for (const index of indexes) store.createIndex(index.name, index.keyPath);
        for (const row of rows) store.add(row);
      }
    };
    await new Promise((resolve, reject) => Object.assign(request, { onsuccess: resolve, onerror: reject }));
    request.result.close();
  }, json);
}
