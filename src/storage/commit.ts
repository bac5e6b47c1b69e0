import type { Progress } from '../corpus/problem';
import { currentJob } from './current-job';
import { db } from './database';
import { ConflictError, explainFailure } from './failure';
import { clearRedo, dropSteps, pushStep, topStep, type Stack } from './history';
import { ONLINE_SENTENCES } from '../project/learning-effect';
import { namesOf } from '../project/parts';
import { completePatch, type Patch } from '../project/patch';
import type { StoredSentence } from '../project/stored-sentence';
import { applyPatch, type Applied } from './patch';
import { readProject } from './read';
import { readSentences } from './sentences';

/** Runs `body` as one transaction: all of it is stored, or none. */
export async function transact<Result>(body: () => Promise<Result>): Promise<Result> {
  try {
    if (db.hasFailed()) await db.open();
    return await db.transaction('rw', db.tables, body);
  } catch (error) {
    throw explainFailure(error);
  }
}

/** Stores a change together with its undo step. `build` runs inside the transaction, so what it reads is current. */
export function commit(
  projectId: string,
  label: string,
  build: () => Promise<Patch> | Patch,
  progress?: Progress,
): Promise<Applied> {
  return transact(async () => {
    // Checked first, so that a vanished project is not taken for a conflict with another tab.
    await readProject(projectId);
    const applied = await applyPatch(projectId, await build(), progress);
    await clearRedo(projectId);
    await pushStep({ projectId, step: applied.to, stack: 'undo', label, jobId: currentJob.id }, applied.inverse);
    return applied;
  });
}

/** For a change too slow to work out inside a transaction: it is stored only if nothing was written meanwhile. */
export async function commitUnlessChanged(
  projectId: string,
  label: string,
  prepare: () => Promise<Patch>,
  progress?: Progress,
): Promise<Applied> {
  const { clock } = await readProject(projectId);
  const patch = await prepare();
  async function build(): Promise<Patch> {
    if ((await readProject(projectId)).clock !== clock) throw new ConflictError();
    return patch;
  }
  return commit(projectId, label, build, progress);
}

/** Refuses to go on if a sentence has been written or removed since it was read at the given revision. */
export async function expectRevisions(
  projectId: string,
  seen: readonly { id: string; revision: number }[],
): Promise<void> {
  const ids = seen.map(({ id }) => id);
  const rows = await readSentences(projectId, ids);
  if (seen.some(({ revision }, at) => rows[at]?.revision !== revision)) throw new ConflictError();
}

export interface HistoryStep {
  label: string;
  clock: number;
  /** It changed the tagset, the dictionary or the like, and so is about no one sentence. */
  changedParts: boolean;
  /** The sentences before and after, when they are few. */
  before: StoredSentence[];
  after: StoredSentence[];
}

/** Undoes or redoes one step, if there is one. */
export function applyHistoryStep(projectId: string, stack: Stack): Promise<HistoryStep | undefined> {
  return transact(async () => {
    const top = await topStep(projectId, stack);
    const row = top && (await db.patches.get([projectId, top.step]));
    if (!top || !row) return undefined;
    const { inverse, to } = await applyPatch(projectId, row.patch);
    await dropSteps([[projectId, top.step]]);
    await pushStep({ projectId, step: to, stack: stack === 'undo' ? 'redo' : 'undo', label: top.label }, inverse);
    const { sentences, parts } = completePatch(row.patch);
    const few = Math.max(sentences.length, inverse.sentences.length) <= ONLINE_SENTENCES;
    return {
      label: top.label,
      clock: to,
      changedParts: namesOf(parts).length > 0,
      before: few ? inverse.sentences : [],
      after: few ? sentences : [],
    };
  });
}
