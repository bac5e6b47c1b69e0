// Reads a database whose upgrade has failed, without trying the upgrade again and without writing.
import { Dexie } from 'dexie';
import { FORMAT_1_TOKENIZER } from '../project/format-1';
import { DEFAULT_PARTS } from '../project/parts';
import { inReadingOrder, type Snapshot } from '../project/snapshot';
import { DATABASE_NAME, startingWith, VERSION } from './database';
import { StorageError } from './failure';
import type { PartRow, SentenceRow, SourceRow, TextRow } from './rows';

/** Nothing, if there is no database of an earlier version. */
async function withEarlier<Result>(use: (old: Dexie) => Promise<Result>): Promise<Result | undefined> {
  // With no version declared, Dexie opens the database as it is.
  const old = new Dexie(DATABASE_NAME, { cache: 'disabled' });
  try {
    await old.open();
    return old.verno < VERSION ? await old.transaction('r', old.tables, async () => use(old)) : undefined;
  } catch (error) {
    if (error instanceof Dexie.NoSuchDatabaseError) return undefined;
    throw error;
  } finally {
    old.close();
  }
}

export async function listEarlierProjects(): Promise<{ id: string; name: string }[]> {
  const projects = await withEarlier(async (old) => {
    const ids = await old.table<unknown, string>('projects').toCollection().primaryKeys();
    const names = await old.table<{ value: string }>('parts').bulkGet(ids.map((id) => [id, 'name']));
    return ids.map((id, at) => ({ id, name: names[at]?.value ?? DEFAULT_PARTS.name }));
  });
  return projects ?? [];
}

/** With the format that it is in. */
export async function readEarlierProject(projectId: string): Promise<Snapshot & { format: 1 | 2 }> {
  const snapshot = await withEarlier(async (old) => {
    const rowsOf = <Row>(table: string): Promise<Row[]> =>
      old
        .table<Row>(table)
        .where(':id')
        .between(...startingWith(projectId))
        .toArray();
    const stored = Object.fromEntries((await rowsOf<PartRow>('parts')).map(({ name, value }) => [name, value]));
    const texts = (await rowsOf<TextRow>('texts')).sort((first, second) => first.order - second.order);
    const sentences = inReadingOrder(texts, await rowsOf<SentenceRow>('sentences'));
    if (old.verno < 2)
      return {
        format: 1 as const,
        parts: { ...DEFAULT_PARTS, tokenizer: FORMAT_1_TOKENIZER, ...stored },
        texts,
        sentences,
      };
    const sources = (await rowsOf<SourceRow>('sources')).map(({ source }) => source);
    return { format: 2 as const, parts: { ...DEFAULT_PARTS, ...stored }, texts, sentences, sources };
  });
  if (!snapshot) throw new StorageError('gone');
  return snapshot;
}
