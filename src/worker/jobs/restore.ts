import type { Progress } from '../../corpus/problem';
import { countTokens } from '../../corpus/sentence';
import { commit } from '../../storage/commit';
import { db } from '../../storage/database';
import type { Patch } from '../../project/patch';
import { newId } from '../../storage/rows';
import type { ProjectFile } from '../../project/project-file';
import { createProject } from '../../storage/projects';
import { readOutline, readParts } from '../../storage/read';
import { holdsProject, projectIn } from './files';
import { receivedFrom } from './share';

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

/** Nothing, for a file that is no project file. */
export async function inspectFile({ file }: { file: File }): Promise<ProjectFileSummary | null> {
  if (!(await holdsProject(file))) return null;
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

async function replacing(projectId: string, { parts, texts, sentences }: ProjectFile): Promise<Patch> {
  const old = (await readOutline(projectId)).texts;
  const [textIds, sentenceIds] = [texts, sentences].map((rows) => new Set(rows.map(({ id }) => id)));
  return {
    parts,
    texts,
    sentences,
    removeTexts: [...old.keys()].filter((id) => !textIds.has(id)),
    removeSentences: [...old.values()].flat().filter((id) => !sentenceIds.has(id)),
  };
}

/** Opens a project file as a project, and gives its id. Replacing is a step that can be undone. */
export async function restore(
  { file, replace }: { file: File; replace?: boolean },
  progress: Progress,
): Promise<string> {
  const content = await projectIn(file);
  const { projectId, parts, texts, sentences } = content;
  if (replace) {
    await commit(projectId, 'restore a backup', () => replacing(projectId, content), progress);
    return projectId;
  }
  if (content.purpose === 'share') {
    const id = newId();
    await createProject(id, { texts, sentences, parts: { ...parts, received: receivedFrom(content) } }, progress);
    return id;
  }
  const isCopy = (await db.projects.get(projectId)) !== undefined;
  const id = isCopy ? newId() : projectId;
  await createProject(
    id,
    { texts, sentences, parts: { ...parts, name: isCopy ? `${parts.name} (restored)` : parts.name } },
    progress,
  );
  return id;
}
