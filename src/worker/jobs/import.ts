import { InputError, type Progress } from '../../corpus/problem';
import { WrongColumnError } from '../../formats/corpus/tags';
import { readCorpus } from '../../formats/read';
import type { Detected } from '../../formats/types';
import { importPatch, NEW_PROJECT, previewImport } from '../../project/import';
import type { ImportChoices, ImportTarget, Preview, ReadItem, SampleSize } from '../../project/import';
import { layersPatch } from '../../project/layers';
import type { Patch } from '../../project/patch';
import { isAnnotated } from '../../project/text';
import { commit } from '../../storage/commit';
import { createProject } from '../../storage/projects';
import { readPartsAndTexts, readSnapshot } from '../../storage/read';
import { newId } from '../../storage/rows';
import { holdsProject, inputFile } from './files';
import { knownFormsIn } from './project';

/** The share of an import's time that reading takes; storing takes the rest. */
const READING_SHARE = 0.2;

export interface ImportItem extends ImportChoices {
  file: File;
}

/** With no id, the project that the import will create. */
async function readTarget(projectId: string | undefined): Promise<ImportTarget> {
  return projectId === undefined ? NEW_PROJECT : readPartsAndTexts(projectId);
}

async function read(
  { file, ...choices }: ImportItem,
  { parts: { tokenizer } }: ImportTarget,
  projectId?: string,
): Promise<ReadItem> {
  if (await holdsProject(file)) {
    throw new InputError(
      'This is a project file. Open it by itself from the start page, or merge it under Texts, Team.',
    );
  }
  const knownForms = projectId === undefined ? undefined : () => knownFormsIn(projectId);
  return { ...choices, result: await readCorpus(await inputFile(file), { tokenizer, knownForms, ...choices.options }) };
}

export async function previewFile({
  projectId,
  item,
  size,
}: {
  projectId?: string;
  item: ImportItem;
  size?: SampleSize;
}): Promise<Preview> {
  const target = await readTarget(projectId);
  return previewImport(target, await read(item, target, projectId), size);
}

/** As `previewFile`, but a file whose tags are in the wrong column still shows its columns, to choose another. */
export async function previewOrRefuse(
  input: Parameters<typeof previewFile>[0],
): Promise<{ detected: Detected; preview?: Preview; refusal?: string }> {
  try {
    const preview = await previewFile(input);
    return { detected: preview.detected, preview };
  } catch (error) {
    if (!(error instanceof WrongColumnError)) throw error;
    return { detected: error.detected, refusal: error.message };
  }
}

export interface Imported {
  projectId: string;
  /** The first new sentence to do, if there is one. */
  startAt?: string;
}

/** Stores all the files or none. With no id, it makes a project for them. */
export async function importFiles(
  input: { projectId?: string; items: ImportItem[] },
  progress: Progress,
): Promise<Imported> {
  const target = await readTarget(input.projectId);
  const items: ReadItem[] = [];
  for (const item of input.items) {
    items.push(await read(item, target, input.projectId));
    progress((READING_SHARE * items.length) / input.items.length);
  }
  const storing: Progress = (fraction) => progress(READING_SHARE + (1 - READING_SHARE) * fraction);
  const projectId = input.projectId ?? newId();
  let startAt: string | undefined;
  async function build(): Promise<Patch> {
    const patch = importPatch(await readTarget(input.projectId), items, newId);
    const listed = new Set(patch.texts.filter(isAnnotated).map(({ id }) => id));
    startAt = patch.sentences.find(({ approved, textId }) => !approved && listed.has(textId))?.id;
    if (!input.projectId) return { ...patch, parts: { ...patch.parts, name: items[0].name } };
    // The older texts may carry values for a layer that this import turns on.
    const older = patch.parts.layers ? layersPatch(await readSnapshot(projectId), patch.parts.layers).sentences : [];
    return { ...patch, sentences: [...older, ...patch.sentences] };
  }
  const label = items.length === 1 ? `add “${items[0].name}”` : `add ${items.length} texts`;
  if (input.projectId) await commit(projectId, label, build, storing);
  else await createProject(projectId, await build(), storing);
  return { projectId, startAt };
}
