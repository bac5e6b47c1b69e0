import { InputError } from '../corpus/problem';
import { transact } from './commit';
import { db } from './database';
import { dropSteps, topStep } from './history';
import { applyPatch } from './patch';
import { deleteProject } from './projects';

const TOO_LATE = 'It was too late to stop: the change was stored, and others have followed it.';

/**
 * Ending a worker rolls its transaction back, unless the browser has begun to commit it, which takes seconds for a
 * large import. This removes whatever a cancelled job stored all the same.
 */
export function takeBack(jobId: string): Promise<void> {
  return transact(async () => {
    const created = await db.projects.filter((project) => project.jobId === jobId).first();
    if (created?.work) throw new InputError(TOO_LATE);
    if (created) return deleteProject(created.id);
    const written = await db.history.filter((step) => step.jobId === jobId).first();
    if (!written) return;
    const { projectId, step } = written;
    const row = await db.patches.get([projectId, step]);
    if (!row || (await topStep(projectId, 'undo'))?.step !== step) throw new InputError(TOO_LATE);
    await applyPatch(projectId, row.patch);
    await dropSteps([[projectId, step]]);
  });
}
