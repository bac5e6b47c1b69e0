import { liveQuery } from 'dexie';
import type { PartName, ProjectData } from '../project/parts';
import type { Patch } from '../project/patch';
import { commit, expectRevisions } from '../storage/commit';
import { db } from '../storage/database';
import { topStep } from '../storage/history';
import type { Applied } from '../storage/patch';
import { readOutline, type Outline } from '../storage/outline';
import { readParts, readTexts } from '../storage/read';
import { readSentences, readTextSentences } from '../storage/sentences';
import type { ProjectRow, SentenceRow, TextRow } from '../storage/rows';
import { LIGHT_PARTS, type LightParts } from './state';

/** What changes with every write. */
export interface Summary {
  /** Absent when the project is not stored. */
  row?: ProjectRow;
  texts: TextRow[];
  undoLabel?: string;
  redoLabel?: string;
}

interface Watcher {
  onSummary: (summary: Summary) => void;
  onParts: (parts: LightParts) => void;
  onError: (error: unknown) => void;
}

/** One project in the database. */
export class ProjectStorage {
  constructor(readonly id: string) {}

  readSummary(): Promise<Summary> {
    return db.transaction('r', db.projects, db.texts, db.history, async () => {
      const [row, texts, undo, redo] = await Promise.all([
        db.projects.get(this.id),
        readTexts(this.id),
        topStep(this.id, 'undo'),
        topStep(this.id, 'redo'),
      ]);
      return { row, texts, undoLabel: undo?.label, redoLabel: redo?.label };
    });
  }

  readParts<Name extends PartName>(names: readonly Name[]): Promise<Pick<ProjectData, Name>> {
    return readParts(this.id, names);
  }

  readTexts(): Promise<TextRow[]> {
    return readTexts(this.id);
  }

  readOutline(): Promise<Outline> {
    return readOutline(this.id);
  }

  readSentences(ids: readonly string[]): Promise<(SentenceRow | undefined)[]> {
    return readSentences(this.id, ids);
  }

  readTextSentences(textId: string): Promise<SentenceRow[]> {
    return readTextSentences(this.id, textId);
  }

  /** `build` runs inside the transaction, so what it reads is current. */
  commit(label: string, build: () => Promise<Patch>): Promise<Applied> {
    return commit(this.id, label, build);
  }

  /** Stores a patch that rests on sentences as they were at the given revisions, and notes where the work stands. */
  commitIfUnchanged(
    label: string,
    patch: Patch,
    seen: { id: string; revision: number }[],
    lastEdit: ProjectRow['lastEdit'],
  ): Promise<Applied> {
    return this.commit(label, async () => {
      await Promise.all([expectRevisions(this.id, seen), lastEdit && db.projects.update(this.id, { lastEdit })]);
      return patch;
    });
  }

  /** Reports every change, by any tab or worker, until the result is called. */
  watch({ onSummary, onParts, onError }: Watcher): () => void {
    // Missing rows read as defaults, which must not replace the parts of a project that has vanished.
    const readIfStored = async (): Promise<LightParts | undefined> =>
      (await db.parts.get([this.id, 'name'])) && this.readParts(LIGHT_PARTS);
    const subscriptions = [
      liveQuery(async () => this.readSummary()).subscribe(onSummary, onError),
      liveQuery(readIfStored).subscribe((parts) => parts && onParts(parts), onError),
    ];
    return () => subscriptions.forEach((subscription) => subscription.unsubscribe());
  }
}
