import { create } from 'zustand';
import { readOutline, readSentences, type Outline } from '../../storage/read';
import { isFlagged, type StoredSentence } from '../../project/stored-sentence';
import { reportStorageFailure } from './saving';
import { useProject } from './store';

const MOST_CACHED = 600;

interface CacheState {
  outline?: Outline;
  /** The sentences that were lately on screen, with this tab's edits whether or not they are saved yet. */
  rows: ReadonlyMap<string, StoredSentence>;
}

export const useSentences = create<CacheState>(() => ({ rows: new Map() }));

/** The stored revision that each sentence on screen rests on. Its next write must still find that one. */
export const revisions = new Map<string, number>();

/** Edits on their way to the disk, oldest first. What is read from the disk must not replace them. */
const unsaved = new Set<Replacement>();

export interface Replacement {
  projectId: string;
  before: StoredSentence[];
  after: StoredSentence[];
}

function pending(): Replacement[] {
  return [...unsaved].filter(({ projectId }) => projectId === useProject.getState().id);
}

function replaceInOutline(outline: Outline, { before, after }: Replacement): Outline {
  const [todo, flagged] = [new Set(outline.todo), new Set(outline.flagged)];
  for (const { id } of before) [todo, flagged].forEach((ids) => ids.delete(id));
  for (const sentence of after) {
    if (!sentence.approved) todo.add(sentence.id);
    if (isFlagged(sentence)) flagged.add(sentence.id);
  }
  const { id, textId } = before[0];
  const ids = outline.texts.get(textId) ?? [];
  const start = after[0]?.id === id ? -1 : ids.indexOf(id);
  if (start < 0) return { texts: outline.texts, todo, flagged };
  const spliced = ids.toSpliced(start, before.length, ...after.map((sentence) => sentence.id));
  return { texts: new Map(outline.texts).set(textId, spliced), todo, flagged };
}

function replaceInRows(rows: CacheState['rows'], { after }: Replacement): CacheState['rows'] {
  return new Map([...rows, ...after.map((sentence) => [sentence.id, sentence] as const)]);
}

/** Shows an edit at once. Call the result when it has been stored or given up. */
export function showEdit(replacement: Replacement): () => void {
  unsaved.add(replacement);
  useSentences.setState(({ rows, outline }) => ({
    rows: replaceInRows(rows, replacement),
    outline: outline && replaceInOutline(outline, replacement),
  }));
  return () => unsaved.delete(replacement);
}

async function readInto(ids: string[], distrusted: string[] = []): Promise<void> {
  const projectId = useProject.getState().id;
  const read = await readSentences(projectId, ids);
  if (projectId !== useProject.getState().id) return;
  const edited = new Set(pending().flatMap(({ before, after }) => [...before, ...after].map(({ id }) => id)));
  const rows = new Map(useSentences.getState().rows);
  for (const row of read) {
    if (!row || edited.has(row.id)) continue;
    const isShown = rows.has(row.id) && row.revision <= (revisions.get(row.id) ?? 0);
    if (isShown && !distrusted.includes(row.id)) continue;
    rows.set(row.id, row);
    revisions.set(row.id, row.revision);
  }
  useSentences.setState({ rows });
}

export async function loadSentences(ids: readonly string[]): Promise<void> {
  const missing = ids.filter((id) => !useSentences.getState().rows.has(id));
  if (missing.length > 0) await readInto(missing).catch(reportStorageFailure);
}

/** Forgets all but the given sentences once the cache has grown large. */
export function keepOnly(ids: readonly string[]): void {
  const { rows } = useSentences.getState();
  if (rows.size <= MOST_CACHED) return;
  const kept = new Set(ids);
  useSentences.setState({ rows: pending().reduce(replaceInRows, new Map([...rows].filter(([id]) => kept.has(id)))) });
}

/** Reads again what is on screen, after a write by a worker or another tab. The distrusted are taken even if no newer. */
export async function reloadSentences(distrusted: string[] = []): Promise<void> {
  const projectId = useProject.getState().id;
  // An edit that is pending now may be stored only after the outline has been read.
  const pendingBefore = pending();
  const [stored] = await Promise.all([
    readOutline(projectId),
    readInto([...useSentences.getState().rows.keys()], distrusted),
  ]);
  if (projectId !== useProject.getState().id) return;
  const edits = [...new Set([...pendingBefore, ...pending()])];
  useSentences.setState(({ rows }) => ({
    outline: edits.reduce(replaceInOutline, stored),
    rows: pending().reduce(replaceInRows, rows),
  }));
}

export function clearSentences(): void {
  useSentences.setState({ rows: new Map() }, true);
  if (unsaved.size === 0) revisions.clear();
}
