import type { StoredSource } from '../project/source';
import type { Text } from '../project/text';
import { db } from './database';

function idsIn(texts: readonly Text[]): string[] {
  return [...new Set(texts.flatMap((text) => text.source?.id ?? []))];
}

async function read(projectId: string, ids: readonly string[]): Promise<StoredSource[]> {
  if (ids.length === 0) return [];
  const rows = await db.sources.bulkGet(ids.map((id) => [projectId, id]));
  return rows.flatMap((row) => row?.source ?? []);
}

/** The sources of the texts. One never changes, so those that are `known` are not read again. */
export async function readSources(
  projectId: string,
  texts: readonly Text[],
  known: readonly StoredSource[] = [],
): Promise<StoredSource[]> {
  const ids = idsIn(texts);
  const kept = known.filter(({ id }) => ids.includes(id));
  return [
    ...kept,
    ...(await read(
      projectId,
      ids.filter((id) => !kept.some((source) => source.id === id)),
    )),
  ];
}

/** Stores the offered sources that a text now names, and removes those that none names any more, which it gives. */
export async function updateSources(
  projectId: string,
  before: readonly Text[],
  after: readonly Text[],
  offered: readonly StoredSource[],
): Promise<StoredSource[]> {
  const named = idsIn(after);
  const added = offered.filter(({ id }) => named.includes(id));
  const removed = await read(
    projectId,
    idsIn(before).filter((id) => !named.includes(id)),
  );
  if (added.length > 0) await db.sources.bulkPut(added.map((source) => ({ projectId, source })));
  if (removed.length > 0) await db.sources.bulkDelete(removed.map(({ id }) => [projectId, id]));
  return removed;
}
