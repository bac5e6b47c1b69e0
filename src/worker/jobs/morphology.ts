import { formsOf } from '../../corpus/sentence';
import { sentencesIn } from '../../project/snapshot';
import type { Coverage } from '../../tagging/morphology/morphology';
import { snapshotOf, type InProject } from './project';
import { taggerOf } from './relearn';

const UNANALYSED_SHOWN = 30;

/** Nothing, for a project with no roots or affix rules. */
export async function coverage({ projectId }: InProject): Promise<Coverage | null> {
  const snapshot = await snapshotOf(projectId);
  if (snapshot.parts.roots.length + snapshot.parts.affixes.length === 0) return null;
  const { morphology } = (await taggerOf(snapshot)).tagger;
  return morphology.coverage(sentencesIn(snapshot, 'training', 'held-out').flatMap(formsOf), UNANALYSED_SHOWN);
}
