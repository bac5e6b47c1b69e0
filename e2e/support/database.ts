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
