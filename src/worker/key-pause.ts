// Training never returns to its worker's event loop, so only shared memory can tell it to wait. A page has that once
// the service worker serves it, from the second visit on. Without it a relearn simply runs on.

/** Long enough to draw what a key does, with the tagger's answer to it. */
export const KEY_PAUSE_MS = 80;

/** Holds 1 while a key is being answered. */
export type KeyFlag = Int32Array<SharedArrayBuffer>;

export function newKeyFlag(): KeyFlag | undefined {
  return typeof SharedArrayBuffer === 'undefined' ? undefined : new Int32Array(new SharedArrayBuffer(4));
}

/** For the page: the result is to be called with each key. */
export function keyNotifier(flag: KeyFlag): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    Atomics.store(flag, 0, 1);
    clearTimeout(timer);
    timer = setTimeout(() => {
      Atomics.store(flag, 0, 0);
      Atomics.notify(flag, 0);
    }, KEY_PAUSE_MS);
  };
}

/** For a worker: sleeps until the key has been answered. */
export function waitForKeys(flag: KeyFlag): void {
  if (Atomics.load(flag, 0) === 1) Atomics.wait(flag, 0, 1);
}
