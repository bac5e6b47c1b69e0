import { expose } from 'comlink';
import { newId } from '../storage/rows';

/** Answers the page's calls, and holds a lock for as long as this worker lives, which the bridge watches. */
export function serve(api: object): void {
  expose(api);
  const lifeLock = `brillig-worker-${newId()}`;
  // There are no locks on a page served over plain HTTP from another machine.
  navigator.locks
    ?.request(lifeLock, () => {
      postMessage({ lifeLock });
      return new Promise(() => undefined);
    })
    .catch(() => undefined);
}
