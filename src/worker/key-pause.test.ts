import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { afterEach, expect, it, vi } from 'vitest';
import { KEY_PAUSE_MS, keyNotifier, newKeyFlag, waitForKeys } from './key-pause';

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

it('holds a worker until the last key has been answered', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const flag = newKeyFlag();
  const noteKey = keyNotifier(flag);
  noteKey();
  vi.advanceTimersByTime(KEY_PAUSE_MS - 1);
  noteKey();
  vi.advanceTimersByTime(KEY_PAUSE_MS - 1);

  const worker = new Worker(
    `const { parentPort, workerData } = require('node:worker_threads');
    parentPort.postMessage('started');
    (${waitForKeys})(workerData);
    parentPort.postMessage('resumed');`,
    { eval: true, workerData: flag },
  );
  const messages = [];
  worker.on('message', (message) => messages.push(message));
  const ended = once(worker, 'exit');
  await once(worker, 'message');
  await setTimeout(50);
  expect(messages).toEqual(['started']);
  vi.advanceTimersByTime(1);
  await ended;
  expect(messages).toEqual(['started', 'resumed']);
});

it('has no flag where the page has no shared memory', () => {
  vi.stubGlobal('SharedArrayBuffer', undefined);
  expect(newKeyFlag()).toBeUndefined();
});
