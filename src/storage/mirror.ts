import { unpack, type TokenPool } from './batch';
import { db } from './database';
import { completePatch, type Patch } from '../project/patch';
import type { BatchRow, ProjectRow, SentenceRow, TextRow } from './rows';
import { readPartsAndTexts, readProject } from './read';
import { readBatchesSince } from './sentences';
import { readSources } from './sources';
import { inReadingOrder, type Snapshot } from '../project/snapshot';

/** A snapshot with what the database keeps beside it: clocks, counts and revisions. */
export interface StoredSnapshot extends Snapshot {
  project: ProjectRow;
  texts: TextRow[];
  sentences: SentenceRow[];
}

// Each read is a short transaction of its own, so that an edit never waits long behind one.
const BATCHES_PER_READ = 100;

/**
 * A copy of a project in a worker's memory, which reads only what has changed since it last looked. The tokens of one
 * reading share an object where they are equal, so a large corpus takes little more than a pointer for each.
 */
export class Mirror {
  private readonly batches = new Map<string, SentenceRow[]>();
  /** Every write up to this revision is in `batches`. */
  private clock = 0;
  private createdAt?: number;
  private reading: Promise<unknown> = Promise.resolve();
  /** The last complete reading. It outlives a database that can no longer be opened. */
  latest?: StoredSnapshot;

  constructor(readonly projectId: string) {}

  /** `betweenReads` is called while no transaction is open, so it may block. */
  current(betweenReads?: () => void): Promise<StoredSnapshot> {
    const next = this.reading.then(() => this.catchUp(betweenReads));
    this.reading = next.catch(() => undefined);
    return next;
  }

  private async catchUp(betweenReads?: () => void): Promise<StoredSnapshot> {
    const tables = [db.projects, db.parts, db.texts, db.batches, db.sources];
    const pool: TokenPool = new Map();
    for (;;) {
      const snapshot = await db.transaction('r', tables, async () => this.readSome(pool));
      if (snapshot) return (this.latest = snapshot);
      betweenReads?.();
    }
  }

  /** The sentences that have not changed stay the same objects. */
  private take({ id, sentences }: BatchRow, pool: TokenPool): void {
    const known = this.batches.get(id);
    const rows = sentences.map(
      (sentence) => known?.find(({ revision }) => revision === sentence.revision) ?? unpack(sentence, pool),
    );
    this.batches.set(id, rows);
  }

  private async readSome(pool: TokenPool): Promise<StoredSnapshot | undefined> {
    const project = await readProject(this.projectId);
    if (project.createdAt !== this.createdAt) {
      // A project that was deleted and restored from its backup has the same id, and a clock that began anew.
      this.batches.clear();
      [this.createdAt, this.clock, this.latest] = [project.createdAt, 0, undefined];
    }
    if (project.clock === this.latest?.project.clock) return { ...this.latest, project };
    const changed = await readBatchesSince(this.projectId, this.clock, BATCHES_PER_READ);
    for (const batch of changed) this.take(batch, pool);
    if (changed.length === BATCHES_PER_READ) {
      this.clock = changed[BATCHES_PER_READ - 1].revision;
      return undefined;
    }
    const { parts, texts } = await readPartsAndTexts(this.projectId);
    const sources = await readSources(this.projectId, texts, this.latest?.sources);
    this.clock = project.clock;
    return { project, parts, texts, sources, sentences: inReadingOrder(texts, [...this.batches.values()].flat()) };
  }
}

/** The project as it would be if the patches had been stored. Its counts and clocks stay as they are. */
export function withPatches(snapshot: StoredSnapshot, patches: readonly Patch[]): StoredSnapshot {
  if (patches.length === 0) return snapshot;
  const rows = new Map(snapshot.sentences.map((row) => [row.id, row]));
  let { parts, texts } = snapshot;
  for (const patch of patches.map(completePatch)) {
    for (const id of patch.removeSentences) rows.delete(id);
    for (const sentence of patch.sentences) rows.set(sentence.id, { ...sentence, revision: 0 });
    texts = texts.map((text) => ({ ...text, ...patch.texts.find(({ id }) => id === text.id) }));
    parts = { ...parts, ...patch.parts };
  }
  texts.sort((first, second) => first.order - second.order);
  return { ...snapshot, parts, texts, sentences: inReadingOrder(texts, rows.values()) };
}
