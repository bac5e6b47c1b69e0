import type { Progress } from '../../corpus/problem';
import { extentOf, type BackupExtent } from '../../project/backup-extent';
import { exportCorpusFile, type ExportChoices } from '../../project/export';
import type { OutputFile, Exported } from '../../project/output-file';
import type { Patch } from '../../project/patch';
import { backupFile } from '../../project/project-file';
import { readEarlierProject } from '../../storage/earlier-database';
import { withPatches, type StoredSnapshot } from '../../storage/mirror';
import { mirrorOf, type InProject } from './project';
import { taggerOf } from './relearn';

interface Rescue extends InProject {
  /** Edits that the page could not store. */
  unsaved: Patch[];
}

/** The project with the page's unsaved edits; from this worker's memory if the database has failed. */
async function rescue({ projectId, unsaved }: Rescue): Promise<{ snapshot: StoredSnapshot; warnings: string[] }> {
  const mirror = mirrorOf(projectId);
  try {
    return { snapshot: withPatches(await mirror.current(), unsaved), warnings: [] };
  } catch (error) {
    if (!mirror.latest) throw error;
    const warning =
      'The browser’s storage could not be read, so this file was made from memory. Check your last few edits in it.';
    return { snapshot: withPatches(mirror.latest, unsaved), warnings: [warning] };
  }
}

export interface Backup extends Exported {
  work: number;
  extent: BackupExtent;
}

export async function backUp(input: Rescue): Promise<Backup> {
  const { snapshot, warnings } = await rescue(input);
  return {
    file: backupFile(snapshot, input.projectId, Date.now()),
    warnings,
    work: snapshot.project.work,
    extent: extentOf(snapshot),
  };
}

/** A project whose upgrade has failed, as the file that the earlier version would have made of it. */
export async function backUpEarlier({ projectId }: InProject): Promise<OutputFile> {
  const project = await readEarlierProject(projectId);
  return backupFile(project, projectId, Date.now(), project.format);
}

export async function exportCorpus(input: Rescue & { choices: ExportChoices }, progress: Progress): Promise<Exported> {
  const { snapshot, warnings } = await rescue(input);
  const exported = await exportCorpusFile(
    snapshot,
    { ...input.choices, exportedAt: Date.now() },
    () => taggerOf(snapshot),
    progress,
  );
  return { ...exported, warnings: [...warnings, ...exported.warnings] };
}
