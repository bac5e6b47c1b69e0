import type { Progress } from '../../corpus/problem';
import { countTokens } from '../../corpus/sentence';
import { commit } from '../../storage/commit';
import { db } from '../../storage/database';
import type { Patch } from '../../project/patch';
import { newId } from '../../storage/rows';
import type { ProjectFile } from '../../project/project-file';
import { openingPatch, replacingPatch } from '../../project/restore';
import { createProject } from '../../storage/projects';
import { outlineOfTexts } from '../../storage/outline';
import { readParts, readTexts } from '../../storage/read';
import { holdsLexicon, holdsProject, projectIn } from './files';

export interface ProjectFileSummary extends Pick<ProjectFile, 'purpose' | 'savedAt' | 'by'> {
  name: string;
  approvedTokens: number;
  blind: boolean;
  /** The project in this browser that the file is a backup of, or whose texts it returns. */
  existing?: { id: string; name: string };
}

async function existingFor(content: ProjectFile): Promise<ProjectFileSummary['existing']> {
  const textIds = new Set(content.texts.map(({ id }) => id));
  const id =
    content.purpose === 'backup'
      ? (await db.projects.get(content.projectId))?.id
      : (await db.texts.toArray()).find((text) => textIds.has(text.id) && text.projectId !== content.projectId)
          ?.projectId;
  return id === undefined ? undefined : { id, ...(await readParts(id, ['name'])) };
}

/** Nothing, for a file that is neither a project file nor a lexicon. */
export async function inspectFile({ file }: { file: File }): Promise<ProjectFileSummary | 'lexicon' | null> {
  if (!(await holdsProject(file))) return (await holdsLexicon(file)) ? 'lexicon' : null;
  const content = await projectIn(file);
  const { purpose, savedAt, by, parts, sentences } = content;
  const approvedTokens = countTokens(sentences.filter(({ approved }) => approved));
  return {
    purpose,
    savedAt,
    by,
    name: parts.name,
    blind: parts.blind,
    approvedTokens,
    existing: await existingFor(content),
  };
}

/** Opens a project file as a project, and gives its id. Replacing is a step that can be undone. */
export async function restore(
  { file, replace }: { file: File; replace?: boolean },
  progress: Progress,
): Promise<string> {
  const content = await projectIn(file);
  const { projectId, purpose } = content;
  if (replace) {
    const build = async (): Promise<Patch> =>
      replacingPatch((await outlineOfTexts(projectId, await readTexts(projectId))).texts, content);
    await commit(projectId, 'restore a backup', build, progress);
    return projectId;
  }
  const isHere = (await db.projects.get(projectId)) !== undefined;
  const id = isHere || purpose === 'share' ? newId() : projectId;
  await createProject(id, openingPatch(content, isHere), progress);
  return id;
}
