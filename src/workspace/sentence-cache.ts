import type { StoredSentence } from '../project/stored-sentence';
import { replaceInOutline, type Replacement } from './replacement';
import type { Services } from './services';
import type { WorkspaceState, WorkspaceStore } from './state';

const MOST_CACHED = 600;

type Sentences = WorkspaceState['sentences'];

function withReplacement(sentences: Sentences, { after }: Replacement): Sentences {
  const changed = new Map(sentences);
  for (const sentence of after) changed.set(sentence.id, sentence);
  return changed;
}

/** Keeps `outline` and `sentences`. What is read from the disk never replaces an edit that is on its way there. */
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
    this.store.setState(({ sentences, outline }) => ({
      sentences: withReplacement(sentences, replacement),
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
