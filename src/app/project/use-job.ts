import { useCallback, useEffect, useRef, useState } from 'react';
import { newId } from '../../storage/rows';
import { runJob, type JobOptions } from '../../worker/job-client';
import type { JobInput, JobName, JobResult } from '../../worker/jobs/index';
import { isWritingJob } from '../../workspace/write-queue';
import { messageOf } from '../ui/format';
import { toastError } from '../ui/Toast';
import { writes } from './saving';
import { useOpenWorkspace } from './store';

/** Runs a job after this tab's earlier edits. When it writes, the screen shows the result before it resolves. */
export function runInOrder<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  options?: JobOptions,
): Promise<JobResult<Name>> {
  const { open } = useOpenWorkspace.getState();
  return open ? open.runJob(name, input, options) : writes.runInOrder(name, () => runJob(name, input, options));
}

export interface JobState {
  running: boolean;
  progress?: number;
  failure?: string;
  cancel: () => void;
}

export interface JobRunner extends JobState {
  /** Gives `undefined` when the job fails or is cancelled. A job that this component was running is cancelled. */
  run: <Name extends JobName>(name: Name, input: JobInput<Name>) => Promise<{ result: JobResult<Name> } | undefined>;
}

/** A job that a component starts. Leaving the component cancels it, unless it writes. */
export function useJob(): JobRunner {
  const [state, setState] = useState<Omit<JobState, 'cancel'>>({ running: false });
  const current = useRef<{ controller: AbortController; writes: boolean }>(undefined);
  const cancel = useCallback(() => {
    current.current?.controller.abort();
    setState({ running: false });
  }, []);
  useEffect(() => () => void (current.current?.writes || current.current?.controller.abort()), []);

  const run = useCallback<JobRunner['run']>(async (name, input) => {
    if (!current.current?.writes) current.current?.controller.abort();
    const controller = new AbortController();
    const { signal } = controller;
    current.current = { controller, writes: isWritingJob(name) };
    setState({ running: true });
    const jobId = newId();
    try {
      // Progress travels on a channel of its own, and may arrive after the result.
      const progress = (fraction: number): void =>
        setState((old) => (old.running && !signal.aborted ? { ...old, progress: fraction } : old));
      const result = await runInOrder(name, input, { signal, progress, jobId });
      signal.throwIfAborted();
      setState({ running: false });
      return { result };
    } catch (error) {
      if (!signal.aborted) setState({ running: false, failure: messageOf(error) });
      else if (isWritingJob(name)) await runInOrder('write.takeBack', jobId).catch(toastError);
      return undefined;
    }
  }, []);
  return { ...state, cancel, run };
}

export interface JobAnswer<Result> extends JobState {
  /** The last answer, which stays while the next is computed. */
  result?: Result;
}

/** A job that runs by itself whenever its input, or `version`, changes. With no input it does not run. */
export function useJobResult<Name extends JobName>(
  name: Name,
  input: JobInput<Name> | undefined,
  version?: unknown,
): JobAnswer<JobResult<Name>> {
  const { run, ...job } = useJob();
  const { cancel } = job;
  const [result, setResult] = useState<JobResult<Name>>();
  const latestInput = useRef(input);
  latestInput.current = input;
  const key = JSON.stringify(input);
  useEffect(() => {
    if (latestInput.current !== undefined) {
      void run(name, latestInput.current).then((answer) => answer && setResult(answer.result));
    } else {
      cancel();
      setResult(undefined);
    }
  }, [name, key, version, run, cancel]);
  return { ...job, result: job.failure ? undefined : result };
}
