import type { FirstApproval } from '../project/stored-sentence';
import { isAnnotated } from '../project/text';
import { db, startingWith } from './database';
import { readTexts } from './read';
import type { OutlineEntry, TextRow } from './rows';

/** Unpacking many more rows than this at once would make the page miss frames. */
const ROWS_PER_READ = 500;

/** Which sentences there are and in what state. */
export interface Outline {
  /** Each text's sentence ids, texts and sentences in order. Reference texts are not worked on, and are left out. */
  texts: Map<string, string[]>;
  todo: Set<string>;
  flagged: Set<string>;
}

/** The outline of the given texts. It must run inside a transaction. */
export async function outlineOfTexts(projectId: string, texts: readonly Pick<TextRow, 'id'>[]): Promise<Outline> {
  const entries = new Map(texts.map(({ id }): [string, OutlineEntry[]] => [id, []]));
  const [start, end] = startingWith(projectId);
  for (let after = start; ;) {
    const rows = await db.outlines.where(':id').between(after, end, false).limit(ROWS_PER_READ).toArray();
    for (const row of rows) for (const entry of row.entries) entries.get(entry[1])?.push(entry);
    if (rows.length < ROWS_PER_READ) break;
    after = [projectId, rows[ROWS_PER_READ - 1].id];
  }
  const outline: Outline = { texts: new Map(), todo: new Set(), flagged: new Set() };
  for (const [textId, ofText] of entries) {
    const ids: string[] = [];
    for (const [id, , , approved, hasFlag] of ofText.sort((first, second) => (first[2] < second[2] ? -1 : 1))) {
      ids.push(id);
      if (!approved) outline.todo.add(id);
      if (hasFlag) outline.flagged.add(id);
    }
    outline.texts.set(textId, ids);
  }
  return outline;
}

export async function readTextIds(projectId: string, textId: string): Promise<string[]> {
  return (await outlineOfTexts(projectId, [{ id: textId }])).texts.get(textId) ?? [];
}

export function readOutline(projectId: string): Promise<Outline> {
  return db.transaction('r', db.texts, db.outlines, async () =>
    outlineOfTexts(projectId, (await readTexts(projectId)).filter(isAnnotated)),
  );
}

/** The latest first approvals, newest first. */
export async function readFirstApprovals(projectId: string, limit: number): Promise<FirstApproval[]> {
  const rows = await db.outlines
    .where('[projectId+lastApprovedAt]')
    .between(...startingWith(projectId))
    .reverse()
    .limit(limit)
    .toArray();
  return rows
    .flatMap(({ firstApprovals }) => firstApprovals)
    .sort((first, second) => second.at - first.at)
    .slice(0, limit);
}
