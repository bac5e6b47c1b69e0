import { db, since } from './database';
import { completePatch, type Patch } from '../project/patch';
import type { ProjectRow, SentenceRow, TextRow } from './rows';
import { readPartsAndTexts, readProject } from './read';
import { readSources } from './sources';
import { inReadingOrder, type Snapshot } from '../project/snapshot';

/** A snapshot with what the database keeps beside it: clocks, counts and revisions. */
export interface StoredSnapshot extends Snapshot {
  project: ProjectRow;
  texts: TextRow[];
  sentences: SentenceRow[];
}

// Each read is a short transaction of its own, so that an edit never waits long behind one.
const ROWS_PER_READ = 500;

/** A copy of a project in a worker's memory, which reads only what has changed since it last looked. */
export class Mirror {
  private readonly rows = new Map<string, SentenceRow>();
  /** Every write up to this revision is in `rows`. */
  private clock = 0;
  private reading: Promise<unknown> = Promise.resolve();
  /** The last complete reading. It outlives a database that can no longer be opened. */
  latest?: StoredSnapshot;

  constructor(readonly projectId: string) {}

  current(): Promise<StoredSnapshot> {
    const next = this.reading.then(() => this.catchUp());
    this.reading = next.catch(() => undefined);
    return next;
  }

  private async catchUp(): Promise<StoredSnapshot> {
    const tables = [db.projects, db.parts, db.texts, db.sentences, db.sources, db.removals];
    for (;;) {
      const snapshot = await db.transaction('r', tables, () => this.readSome());
      if (snapshot) return (this.latest = snapshot);
    }
  }

  private async readSome(): Promise<StoredSnapshot | undefined> {
    const project = await readProject(this.projectId);
    if (project.clock === this.latest?.project.clock) return { ...this.latest, project };
    const range = since(this.projectId, this.clock);
    const changed = await db.sentences
      .where('[projectId+revision]')
      .between(...range)
      .limit(ROWS_PER_READ)
      .toArray();
    const removals = await db.removals
      .where('[projectId+revision]')
      .between(...range)
      .toArray();
    for (const row of changed) this.rows.set(row.id, row);
    for (const { id, revision } of removals) {
      // An undo may have brought the sentence back since.
      if ((this.rows.get(id)?.revision ?? 0) < revision) this.rows.delete(id);
    }
    if (changed.length === ROWS_PER_READ) {
      this.clock = changed[ROWS_PER_READ - 1].revision;
      return undefined;
    }
    const { parts, texts } = await readPartsAndTexts(this.projectId);
    const sources = await readSources(this.projectId, texts, this.latest?.sources);
    this.clock = project.clock;
    return { project, parts, texts, sources, sentences: inReadingOrder(texts, this.rows.values()) };
  }
}

/** The project as it would be if the patches had been stored. Its counts and clocks stay as they are. */
export function withPatches(snapshot: StoredSnapshot, patches: readonly Patch[]): StoredSnapshot {
  if (patches.length === 0) return snapshot;
  const rows = new Map(snapshot.sentences.map((row) => [row.id, row]));
  let { parts, texts } = snapshot;
  for (const patch of patches.map(completePatch)) {
    for (const id of patch.removeSentences) rows.delete(id);
    for (const sentence of patch.sentences)
      rows.set(sentence.id, { ...sentence, projectId: snapshot.project.id, revision: 0 });
    texts = texts.map((text) => ({ ...text, ...patch.texts.find(({ id }) => id === text.id) }));
    parts = { ...parts, ...patch.parts };
  }
  texts.sort((first, second) => first.order - second.order);
  return { ...snapshot, parts, texts, sentences: inReadingOrder(texts, rows.values()) };
}
