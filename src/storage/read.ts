import { unpack, type TokenPool } from './batch';
import { db, startingWith } from './database';
import { StorageError } from './failure';
import { DEFAULT_PARTS, PART_NAMES, type PartName, type ProjectData } from '../project/parts';
import { inReadingOrder, type Snapshot } from '../project/snapshot';
import type { ProjectRow, TextRow } from './rows';

export async function readProject(projectId: string): Promise<ProjectRow> {
  const project = await db.projects.get(projectId);
  if (!project) throw new StorageError('gone');
  return project;
}

export async function readParts<Name extends PartName>(
  projectId: string,
  names: readonly Name[],
): Promise<Pick<ProjectData, Name>> {
  const rows = await db.parts.bulkGet(names.map((name) => [projectId, name]));
  const entries = names.map((name, at) => [name, rows[at] ? rows[at].value : DEFAULT_PARTS[name]]);
  return Object.fromEntries(entries) as Pick<ProjectData, Name>;
}

export async function readTexts(projectId: string): Promise<TextRow[]> {
  const texts = await db.texts
    .where('[projectId+id]')
    .between(...startingWith(projectId))
    .toArray();
  return texts.sort((first, second) => first.order - second.order);
}

export async function readPartsAndTexts(projectId: string): Promise<{ parts: ProjectData; texts: TextRow[] }> {
  const [parts, texts] = await Promise.all([readParts(projectId, PART_NAMES), readTexts(projectId)]);
  return { parts, texts };
}

/** The whole project in one read, for use inside a transaction. A worker that reads it often keeps a `Mirror`. */
export async function readSnapshot(projectId: string): Promise<Snapshot> {
  const { parts, texts } = await readPartsAndTexts(projectId);
  const batches = await db.batches
    .where(':id')
    .between(...startingWith(projectId))
    .toArray();
  const pool: TokenPool = new Map();
  const rows = batches.flatMap(({ sentences }) => sentences.map((sentence) => unpack(sentence, pool)));
  return { parts, texts, sentences: inReadingOrder(texts, rows) };
}
