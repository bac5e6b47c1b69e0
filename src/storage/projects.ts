import type { Progress } from '../corpus/problem';
import { transact } from './commit';
import { currentJob } from './current-job';
import { db, startingWith } from './database';
import type { Patch } from '../project/patch';
import { totalCounts, type Counts } from '../project/text';
import { applyPatch } from './patch';
import type { ProjectRow } from './rows';
import { readParts, readTexts } from './read';

export interface ProjectSummary extends ProjectRow {
  name: string;
  counts: Counts;
}

export async function listProjects(): Promise<ProjectSummary[]> {
  const projects = await db.projects.toArray();
  const summaries = projects.map(async (project) => ({
    ...project,
    ...(await readParts(project.id, ['name'])),
    counts: totalCounts(await readTexts(project.id)),
  }));
  return (await Promise.all(summaries)).sort((first, second) => second.createdAt - first.createdAt);
}

export function createProject(id: string, content: Patch, progress?: Progress): Promise<void> {
  return transact(async () => {
    const clocks = { clock: 0, learningClock: 0, rebuildClock: 0 };
    await db.projects.add({ id, createdAt: Date.now(), jobId: currentJob.id, ...clocks, work: 0, workBackedUp: 0 });
    await applyPatch(id, content, progress);
    // What a project starts with is no work yet: it came from a preset or from a file that the user holds.
    await db.projects.update(id, { work: 0 });
  });
}

export function deleteProject(id: string): Promise<void> {
  return transact(async () => {
    for (const table of [db.parts, db.texts, db.batches, db.outlines, db.sources, db.history, db.patches]) {
      await table
        .where(':id')
        .between(...startingWith(id))
        .delete();
    }
    await Promise.all([db.projects.delete(id), db.models.delete(id), db.backupFiles.delete(id)]);
  });
}

/** Records that a backup holds the project as it was when its count of work stood at `work`. */
export async function markBackedUp(id: string, work: number): Promise<void> {
  await db.projects.update(id, { workBackedUp: work, backedUpAt: Date.now() });
}
