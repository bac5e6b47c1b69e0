import { db, startingWith } from './database';
import { StorageError } from './failure';
import { DEFAULT_PARTS, PART_NAMES, type PartName, type ProjectData } from '../project/parts';
import { inReadingOrder, type Snapshot } from '../project/snapshot';
import type { FirstApproval } from '../project/stored-sentence';
import type { ProjectRow, SentenceRow, TextRow } from './rows';

/** Unpacking many more keys than this at once would make the page miss frames. */
const KEYS_PER_READ = 2000;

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
  const rows = await db.sentences
    .where('[projectId+id]')
    .between(...startingWith(projectId))
    .toArray();
  return { parts, texts, sentences: inReadingOrder(texts, rows) };
}

export function readSentences(projectId: string, ids: readonly string[]): Promise<(SentenceRow | undefined)[]> {
  return db.sentences.bulkGet(ids.map((id) => [projectId, id]));
}

export function readTextSentences(projectId: string, textId: string): Promise<SentenceRow[]> {
  return db.sentences
    .where('[projectId+textId+order]')
    .between(...startingWith(projectId, textId))
    .toArray();
}

export async function readTextIds(projectId: string, textId: string): Promise<string[]> {
  const [start, end] = startingWith(projectId, textId);
  const ids: string[] = [];
  for (let after = start; ;) {
    const keys = await db.sentences
      .where('[projectId+textId+order]')
      .between(after, end, false)
      .limit(KEYS_PER_READ)
      .primaryKeys();
    ids.push(...keys.map(([, id]) => id));
    const last = keys.length === KEYS_PER_READ && (await db.sentences.get(keys[KEYS_PER_READ - 1]));
    if (!last) return ids;
    after = [...start, last.order];
  }
}

/** By text, in order. */
export async function readSentenceIds(projectId: string, texts: readonly TextRow[]): Promise<Map<string, string[]>> {
  const ids = await Promise.all(texts.map((text) => readTextIds(projectId, text.id)));
  return new Map(texts.map((text, at) => [text.id, ids[at]]));
}

/** Which sentences there are and in what state, read from the indexes alone. */
export interface Outline {
  /** Each text's sentence ids, texts and sentences in order. Reference texts are not worked on, and are left out. */
  texts: Map<string, string[]>;
  todo: Set<string>;
  flagged: Set<string>;
}

export function readOutline(projectId: string): Promise<Outline> {
  const idsIn = async (index: string): Promise<Set<string>> => {
    const keys = await db.sentences.where(index).equals(projectId).primaryKeys();
    return new Set(keys.map(([, id]) => id));
  };
  return db.transaction('r', db.texts, db.sentences, async () => {
    const texts = (await readTexts(projectId)).filter(({ role }) => role !== 'reference');
    return {
      texts: await readSentenceIds(projectId, texts),
      todo: await idsIn('todoIn'),
      flagged: await idsIn('flaggedIn'),
    };
  });
}

/** The latest first approvals, newest first. */
export async function readFirstApprovals(projectId: string, limit: number): Promise<FirstApproval[]> {
  const rows = await db.sentences
    .where('[projectId+firstApproval.at]')
    .between(...startingWith(projectId))
    .reverse()
    .limit(limit)
    .toArray();
  return rows.flatMap((row) => row.firstApproval ?? []);
}
