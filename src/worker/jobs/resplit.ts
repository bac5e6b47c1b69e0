import type { Progress } from '../../corpus/problem';
import { previewResplit, resplitPatch, type ResplitChoices, type ResplitPreview } from '../../project/resplit';
import { commitUnlessChanged } from '../../storage/commit';
import { newId } from '../../storage/rows';
import { snapshotOf, type InProject } from './project';

export async function planResplit({ projectId, ...choices }: InProject & ResplitChoices): Promise<ResplitPreview> {
  return previewResplit(await snapshotOf(projectId), choices);
}

export async function resplit(
  { projectId, ...choices }: InProject & ResplitChoices,
  progress: Progress,
): Promise<void> {
  await commitUnlessChanged(
    projectId,
    'split a text again',
    async () => resplitPatch(await snapshotOf(projectId), choices, newId),
    progress,
  );
}
