import { liveQuery } from 'dexie';
import { db } from '../../storage/database';
import { StorageError } from '../../storage/failure';
import { topStep } from '../../storage/history';
import type { Applied } from '../../storage/patch';
import type { ProjectRow, TextRow } from '../../storage/rows';
import { readParts, readTexts } from '../../storage/read';
import { runJob } from '../../worker/job-client';
import { LearningLoop } from '../../worker/learning-loop';
import { reportStorageFailure } from './saving';
import { clearSentences, reloadSentences } from './sentence-cache';
import { CLOSED, LIGHT_PARTS, useProject, type LightParts } from './store';

const WARM_UP_MS = 1000;

/** The screen shows every write up to this clock. */
let shownClock = -1;
let reloading: Promise<void> = Promise.resolve();

/** Edits of the light parts that are shown but not yet stored, oldest first. */
export const unsavedParts = new Set<(parts: LightParts) => LightParts>();

interface Head {
  row?: ProjectRow;
  texts: TextRow[];
  undoLabel?: string;
  redoLabel?: string;
}

function readHead(id: string): Promise<Head> {
  return db.transaction('r', db.projects, db.texts, db.history, async () => {
    const [row, texts, undo, redo] = await Promise.all([
      db.projects.get(id),
      readTexts(id),
      topStep(id, 'undo'),
      topStep(id, 'redo'),
    ]);
    return { row, texts, undoLabel: undo?.label, redoLabel: redo?.label };
  });
}

export function showEditedParts(parts: LightParts): void {
  const { parts: before, loop } = useProject.getState();
  useProject.setState({ parts });
  if (JSON.stringify(parts.ownRules) === JSON.stringify(before.ownRules)) return;
  loop?.setOwnRules(parts.ownRules);
  useProject.setState(({ lessons }) => ({ lessons: lessons + 1 }));
}

function showParts(stored: LightParts): void {
  showEditedParts([...unsavedParts].reduce((edited, edit) => edit(edited), stored));
}

function showHead({ row, ...head }: Head): void {
  const state = useProject.getState();
  if (!row) {
    // A project that vanishes while open stays on screen, so that it can still be backed up from memory.
    if (state.row) reportStorageFailure(new StorageError('gone'));
    else useProject.setState({ phase: 'missing' });
    return;
  }
  if (row.id !== state.id || row.clock < (state.row?.clock ?? 0)) return;
  const loop = state.loop ?? new LearningLoop(row, (learning) => useProject.setState({ learning }));
  loop.notice(row);
  useProject.setState({ row, loop, ...head });
  if (row.clock <= shownClock) return;
  shownClock = row.clock;
  reloading = reloadSentences().catch(reportStorageFailure);
}

/** This tab's own edit is on screen already, so it needs no reload. */
export function noteOwnWrite(projectId: string, { from, to }: Applied): void {
  if (projectId === useProject.getState().id && from === shownClock) shownClock = to;
}

/** Brings the screen up to date at once, without waiting to be told of the change. */
export async function refreshProject(): Promise<void> {
  const { id } = useProject.getState();
  if (!id) return;
  const [head, parts] = await Promise.all([readHead(id), readParts(id, LIGHT_PARTS)]);
  if (id !== useProject.getState().id) return;
  showParts(parts);
  showHead(head);
  await reloading;
  if (head.row) useProject.setState({ phase: 'open' });
}

/** Opens a project and follows every change to it, until the result is called. */
export function openProject(id: string): () => void {
  shownClock = -1;
  useProject.setState({ ...CLOSED, id }, true);
  refreshProject().catch(reportStorageFailure);
  let warmUp: ReturnType<typeof setTimeout> | undefined;
  function followHead(head: Head): void {
    showHead(head);
    // The reading worker's copy makes the first search quick, and is what a backup uses if the storage fails.
    clearTimeout(warmUp);
    warmUp = setTimeout(() => runJob('read.warmUp', { projectId: id }).catch(() => undefined), WARM_UP_MS);
  }
  const subscriptions = [
    liveQuery(() => readHead(id)).subscribe(followHead, reportStorageFailure),
    liveQuery(async () => ((await db.parts.get([id, 'name'])) ? readParts(id, LIGHT_PARTS) : undefined)).subscribe(
      (parts) => parts && showParts(parts),
      reportStorageFailure,
    ),
  ];
  return () => {
    clearTimeout(warmUp);
    subscriptions.forEach((subscription) => subscription.unsubscribe());
    useProject.getState().loop?.close();
    useProject.setState(CLOSED, true);
    unsavedParts.clear();
    clearSentences();
  };
}
