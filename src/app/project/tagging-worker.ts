import { Bridge } from '../../worker/bridge';
import type { LiveTagger } from '../../worker/live-tagger';

function newTaggingWorker(): Worker {
  return new Worker(new URL('../../worker/tagging.worker.ts', import.meta.url), { type: 'module', name: 'tagging' });
}

let early: Bridge<LiveTagger> | undefined;

/** Reading the model takes longer than loading and drawing a project's page, so it begins first. */
export function startTaggerEarly(projectId: string): void {
  early = new Bridge<LiveTagger>(newTaggingWorker);
  // A failure is met again, and shown, when the project asks for its model.
  early.call((tagger) => tagger.readAhead(projectId)).catch(() => undefined);
}

export function startTagger(onCrash: () => void): Bridge<LiveTagger> {
  const bridge = early ?? new Bridge<LiveTagger>(newTaggingWorker);
  early = undefined;
  bridge.onCrash = onCrash;
  return bridge;
}
