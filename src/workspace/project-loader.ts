import { StorageError } from '../storage/failure';
import type { Applied } from '../storage/patch';
import type { LearningLoop } from './learning-loop';
import type { Summary } from './project-storage';
import type { SentenceCache } from './sentence-cache';
import type { Services } from './services';
import { LIGHT_PARTS, type LightParts, type WorkspaceStore } from './state';

const WARM_UP_MS = 1000;

/** Keeps the state in step with the database, with this tab's unsaved edits laid over what is stored. */
export class ProjectLoader {
  /** The sentences on screen show every write up to this clock. */
  private shownClock = -1;
  private reloading: Promise<void> = Promise.resolve();

  constructor(
    private readonly store: WorkspaceStore,
    private readonly services: Services,
    private readonly sentences: SentenceCache,
    private readonly learning: LearningLoop,
  ) {}

  /** Loads the project and follows every change to it, until the result is called. */
  start(): () => void {
    const { storage, writes, runJob } = this.services;
    let warmUp: ReturnType<typeof setTimeout> | undefined;
    this.refresh().catch(writes.reportFailure);
    const stopWatching = storage.watch({
      onSummary: (summary) => {
        this.showSummary(summary);
        // The reading worker's copy makes the first search quick, and is what a backup uses if the storage fails.
        // A failure to make it is met again, and shown, by the job that needs it.
        clearTimeout(warmUp);
        warmUp = setTimeout(() => runJob('read.warmUp', { projectId: storage.id }).catch(() => undefined), WARM_UP_MS);
      },
      onParts: (parts) => this.showStoredParts(parts),
      onError: writes.reportFailure,
    });
    return () => {
      clearTimeout(warmUp);
      stopWatching();
    };
  }

  /** Brings the state up to date at once, without waiting to be told of the change. */
  async refresh(): Promise<void> {
    const { storage } = this.services;
    const [summary, parts] = await Promise.all([storage.readSummary(), storage.readParts(LIGHT_PARTS)]);
    if (summary.row) this.showStoredParts(parts);
    this.showSummary(summary);
    await this.reloading;
    if (summary.row) this.store.setState({ phase: 'open' });
  }

  /** Takes a refused edit off the screen again. */
  discardRefused(): void {
    this.shownClock = -1;
    this.refresh().catch(this.services.writes.reportFailure);
  }

  /** This tab's own edit of a sentence is on screen already, so it needs no reload. */
  noteOwnWrite({ from, to }: Applied): void {
    if (from === this.shownClock) this.shownClock = to;
  }

  showParts(parts: LightParts): void {
    const { ownRules } = this.store.getState().parts;
    this.store.setState({ parts });
    if (JSON.stringify(parts.ownRules) !== JSON.stringify(ownRules)) this.learning.setOwnRules(parts.ownRules);
  }

  private showStoredParts(stored: LightParts): void {
    const unsaved = this.services.writes.pending(this.services.storage.id);
    this.showParts(unsaved.reduce((parts, { editParts }) => editParts?.(parts) ?? parts, stored));
  }

  private showSummary({ row, texts, undoLabel, redoLabel }: Summary): void {
    const { writes, storage } = this.services;
    const shown = this.store.getState().row;
    if (!row) {
      // A project that vanishes while open stays on screen, so that it can still be backed up from memory.
      if (shown) writes.reportFailure(new StorageError('gone'));
      else this.store.setState({ phase: 'missing' });
      return;
    }
    if (row.clock < (shown?.clock ?? 0)) return;
    this.learning.follow(row);
    const edited = writes.pending(storage.id).reduce((rows, { editTexts }) => editTexts?.(rows) ?? rows, texts);
    this.store.setState({ row, texts: edited, undoLabel, redoLabel });
    if (row.clock <= this.shownClock) return;
    this.shownClock = row.clock;
    this.reloading = this.sentences.reload().catch(writes.reportFailure);
    // That reads the whole project, which must not hold up the tagger's start.
    this.learning
      .whenLoaded()
      .then(() => this.sentences.findIncomplete())
      .catch(this.services.showError);
  }
}
