import { hasCheckedWords } from '../corpus/checked';
import { unpack } from '../storage/batch';
import { readProject, readTexts } from '../storage/read';
import type { SentenceRow } from '../storage/rows';
import { readBatchesSince } from '../storage/sentences';

/** More edits than this since the model was cached are left to the relearn that follows. */
const MOST_CAUGHT_UP = 300;

/** Sentences approved or partly checked since `clock`, which a model cached at that clock lacks. */
export async function decidedSince(projectId: string, clock: number): Promise<SentenceRow[]> {
  const [project, texts] = await Promise.all([readProject(projectId), readTexts(projectId)]);
  if (project.learningClock <= clock) return [];
  const training = new Set(texts.filter(({ role }) => role === 'training').map(({ id }) => id));
  const rows = (await readBatchesSince(projectId, clock, MOST_CAUGHT_UP))
    .flatMap(({ sentences }) => sentences.filter(({ revision }) => revision > clock))
    .sort((first, second) => first.revision - second.revision)
    .slice(0, MOST_CAUGHT_UP)
    .map((sentence) => unpack(sentence));
  return rows.filter((row) => hasCheckedWords(row) && training.has(row.textId));
}
