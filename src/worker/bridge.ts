import { wrap, type Remote } from 'comlink';

class WorkerStopped extends Error {
  override name = 'WorkerStopped';

  constructor() {
    super('The background task stopped unexpectedly. Your work is safe; try again.');
  }
}

interface Running<Api> {
  worker: Worker;
  remote: Remote<Api>;
  /** Rejects a call that is still waiting for its answer. */
  waiting: Set<(reason: Error) => void>;
}

/** A worker that starts when it is first called, and again after it has been stopped or has crashed. */
export class Bridge<Api> {
  onCrash?: () => void;
  private running?: Running<Api>;

  constructor(private readonly create: () => Worker) {}

  call<Result>(use: (remote: Remote<Api>) => Promise<Result>): Promise<Result> {
    const { remote, waiting } = this.start();
    return new Promise((resolve, reject) => {
      waiting.add(reject);
      use(remote)
        .then(resolve, reject)
        .finally(() => waiting.delete(reject));
    });
  }

  /** Ends the worker at once, whatever it is doing. A transaction that it has open is rolled back. */
  stop(): void {
    const stopped = this.running;
    this.running = undefined;
    stopped?.worker.terminate();
    stopped?.waiting.forEach((reject) => reject(new WorkerStopped()));
  }

  start(): Running<Api> {
    return (this.running ??= this.newWorker());
  }

  private newWorker(): Running<Api> {
    const worker = this.create();
    const crashed = (): void => {
      if (this.running?.worker !== worker) return;
      this.stop();
      this.onCrash?.();
    };
    worker.addEventListener('error', crashed);
    // A worker that the browser kills raises no event, but it does let go of its lock.
    worker.addEventListener('message', ({ data }: MessageEvent<{ lifeLock?: string }>) => {
      if (data.lifeLock) void navigator.locks.request(data.lifeLock, crashed);
    });
    return { worker, remote: wrap<Api>(worker), waiting: new Set() };
  }
}
