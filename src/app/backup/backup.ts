import { markBackedUp } from '../../storage/projects';
import { runJob, type JobOptions } from '../../worker/job-client';
import type { Backup } from '../../worker/jobs/export';
import { unsavedPatches } from '../project/saving';

/** Makes the project file, with any edits that could not be saved, and hands it to `deliver`. */
export async function backUp(
  projectId: string,
  deliver: (backup: Backup) => Promise<void> | void,
  options?: JobOptions,
): Promise<string[]> {
  const unsaved = await unsavedPatches(projectId);
  const backup = await runJob('read.backUp', { projectId, unsaved }, options);
  await deliver(backup);
  // The backup is in the user's hands whether or not a full disk lets us note it.
  await markBackedUp(projectId, backup.work).catch(() => undefined);
  return backup.warnings;
}
