import type { OutputFile } from '../../project/output-file';
import { sharedFile, type ShareChoices } from '../../project/share';
import { snapshotOf, type InProject } from './project';

export async function share({ projectId, ...choices }: InProject & ShareChoices): Promise<OutputFile> {
  return sharedFile(await snapshotOf(projectId), choices, { projectId, savedAt: Date.now() });
}
