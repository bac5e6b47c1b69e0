import { isComplete } from '../corpus/decisions';
import type { StoredSentence } from '../project/stored-sentence';
import { replaceInOutline, withMembers, type Replacement } from './replacement';
import type { Services } from './services';
import type { LightParts, WorkspaceState, WorkspaceStore } from './state';

const MOST_CACHED = 600;

type Sentences = WorkspaceState['sentences'];

function withReplacement(sentences: Sentences, { after }: Replacement): Sentences {
  const changed = new Map(sentences);
  for (const sentence of after) changed.set(sentence.id, sentence);
  return changed;
}

function withIncomplete(
  ids: ReadonlySet<string>,
  { before, after }: Replacement,
  { layers }: Pick<LightParts, 'layers'>,
): ReadonlySet<string> {
  return withMembers(
    ids,
    before,
    after.filter((sentence) => sentence.approved && !isComplete(sentence, layers)),
  );
}

/** Keeps `outline`, `incomplete` and `sentences`. What is read from the disk never replaces an edit that is on its way there. */
export class SentenceCache {
  constructor(
    private readonly store: WorkspaceStore,
    private readonly services: Services,
  ) {}

  get(id: string): StoredSentence | undefined {
    return this.store.getState().sentences.get(id);
  }

  async load(ids: readonly string[]): Promise<void> {
    const missing = ids.filter((id) => !this.get(id));
    if (missing.length > 0) await this.read(missing).catch(this.services.writes.reportFailure);
  }

  show(replacement: Replacement): void {
    this.store.setState(({ sentences, outline, incomplete, parts }) => ({
      sentences: withReplacement(sentences, replacement),
      incomplete: withIncomplete(incomplete, replacement, parts),
      outline: outline && replaceInOutline(outline, replacement),
    }));
  }

  /** Forgets all but the given sentences once the cache has grown large. */
  keepOnly(ids: readonly string[]): void {
    const { sentences, cursor } = this.store.getState();
    if (sentences.size <= MOST_CACHED) return;
    const kept = new Set([...ids, cursor?.id]);
    const rest = new Map([...sentences].filter(([id]) => kept.has(id)));
    this.store.setState({ sentences: this.unsaved().reduce(withReplacement, rest) });
  }

  /** Reads again what is on screen, after a write by a worker or another tab, or one that was refused. */
  async reload(): Promise<void> {
    // An edit that is unsaved now may be stored only after the outline has been read.
    const unsavedBefore = this.unsaved();
    const [stored] = await Promise.all([
      this.services.storage.readOutline(),
      this.read([...this.store.getState().sentences.keys()]),
    ]);
    const edits = [...new Set([...unsavedBefore, ...this.unsaved()])];
    this.store.setState(({ sentences }) => ({
      outline: edits.reduce(replaceInOutline, stored),
      sentences: this.unsaved().reduce(withReplacement, sentences),
    }));
  }

  /** No index knows which layers a sentence has, so a worker looks through them all. */
  async findIncomplete(): Promise<void> {
    const { runJob, storage } = this.services;
    const edits = new Set(this.unsaved());
    // An edit that is made and stored while the worker looks may be missing from its answer.
    const stop = this.services.writes.onFinished(
      ({ replacement }, applied) => applied && replacement && edits.add(replacement),
    );
    try {
      const parts = await storage.readParts(['layers']);
      const found =
        parts.layers.length === 0 ? [] : await runJob('read.incompleteSentences', { projectId: storage.id });
      let incomplete: ReadonlySet<string> = new Set(found);
      for (const edit of new Set([...edits, ...this.unsaved()])) incomplete = withIncomplete(incomplete, edit, parts);
      this.store.setState({ incomplete });
    } finally {
      stop();
    }
  }

  private unsaved(): Replacement[] {
    return this.services.writes.pending(this.services.storage.id).flatMap(({ replacement }) => replacement ?? []);
  }

  private async read(ids: string[]): Promise<void> {
    const { revisions } = this.services.writes;
    const rows = await this.services.storage.readSentences(ids);
    const edited = new Set(this.unsaved().flatMap(({ before, after }) => [...before, ...after].map(({ id }) => id)));
    const sentences = new Map(this.store.getState().sentences);
    for (const row of rows) {
      if (!row || edited.has(row.id)) continue;
      const shown = sentences.get(row.id);
      if (shown && row.revision <= (revisions.get(shown) ?? -1)) continue;
      sentences.set(row.id, row);
      revisions.set(row, row.revision);
    }
    this.store.setState({ sentences });
  }
}
