import type { ProjectData } from '../project/parts';
import { totalCounts } from '../project/text';
import type { ModelRow, ProjectRow } from '../storage/rows';
import type { GoalChange, LoadedModel } from '../worker/live-tagger';
import { relearnDelay } from './relearn-delay';
import type { Services, TaggerCall, TaggingWorker } from './services';
import type { LearningState, WorkspaceStore } from './state';

export const RESTART_MS = 500;
/** A question that ends the worker this often is taken to be the cause, and is not asked again. */
const MOST_ATTEMPTS = 3;

/** Why the tagger may now answer differently. */
type Cause = 'edit' | 'new-model';

function isWorkerStopped(error: unknown): boolean {
  return (error as Error).name === 'WorkerStopped';
}

/** Keeps one project's tagger current: at once for each decision, and in full when the linguist pauses. */
export class LearningLoop {
  private readonly tagger: TaggingWorker;
  private project?: ProjectRow;
  private model?: LoadedModel;
  private firstLoad?: Promise<void>;
  private loadFailure?: Error;
  private run?: { controller: AbortController; clock: number };
  private timer?: ReturnType<typeof setTimeout>;
  /** The learning clock at which a relearn was cancelled or failed: none starts until the project changes. */
  private haltedAt = -1;
  /** What has been taught since the last relearn began, and the clock of the latest of it that is stored. */
  private taught = { changes: 0, tokens: 0, clock: 0 };
  /** The clock of the latest change that was not taught, such as a bulk edit or another tab's. */
  private untaughtClock = 0;
  private isAnnotating = false;
  private lastTicket = 0;
  private readonly waiting: (() => void)[] = [];
  private closed = false;

  constructor(
    private readonly store: WorkspaceStore,
    private readonly services: Services,
    /** Called just before `taggerVersion` rises. */
    private readonly onChange: (cause: Cause) => void,
  ) {
    this.tagger = services.startTagger(() => this.restart());
  }

  /** Takes note of the project's clocks after any write, this tab's or another's. The first call loads the model. */
  follow(project: ProjectRow): void {
    if (this.project && project.clock <= this.project.clock) return;
    this.project = project;
    if (project.learningClock > this.taught.clock) this.untaughtClock = project.learningClock;
    this.firstLoad ??= this.load();
    if (this.run && this.run.clock < project.rebuildClock) this.run.controller.abort();
    this.plan();
  }

  /** Calls the tagger once it is fit to answer: not before it has loaded, nor while an import is still unlearned. */
  async ask<Result>(use: TaggerCall<Result>): Promise<Result> {
    for (let attempt = 1; ; attempt++) {
      while (!this.isUsable()) {
        if (this.closed) throw new Error('The project was closed.');
        if (this.loadFailure) throw this.loadFailure;
        await new Promise<void>((resolve) => this.waiting.push(resolve));
      }
      try {
        return await this.tagger.call(use);
      } catch (error) {
        if (!isWorkerStopped(error) || attempt === MOST_ATTEMPTS) throw error;
      }
    }
  }

  /** Resolves once the first attempt to load a model has ended. */
  whenLoaded(): Promise<void> {
    return this.firstLoad ?? Promise.resolve();
  }

  /** Teaches an edit at once. Call the result with the edit's clock when it is stored. */
  teach(change: GoalChange): (clock: number) => void {
    const ticket = ++this.lastTicket;
    this.taught.changes += 1;
    for (const { forms } of [...change.learn, ...change.forget]) this.taught.tokens += forms.length;
    this.tell((tagger) => tagger.teach(ticket, change));
    this.raiseVersion('edit');
    return (clock) => {
      this.taught.clock = clock;
      this.tell((tagger) => tagger.settle(ticket, clock));
    };
  }

  /** Other pages read the cached model, so a relearn is put off only while sentences or words are being worked on. */
  setAnnotating(isAnnotating: boolean): void {
    if (isAnnotating === this.isAnnotating) return;
    this.isAnnotating = isAnnotating;
    this.plan();
  }

  setOwnRules(rules: ProjectData['ownRules']): void {
    this.tell((tagger) => tagger.setOwnRules(rules));
    this.raiseVersion('edit');
  }

  relearnNow(): void {
    this.haltedAt = -1;
    if (this.loadFailure) void this.load();
    else if (!this.run && this.model) void this.relearn();
  }

  cancel(): void {
    this.haltedAt = this.learningClock;
    this.run?.controller.abort();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.run?.controller.abort();
    this.tagger.stop();
    this.resumeWaiting();
  }

  private get learningClock(): number {
    return this.project?.learningClock ?? 0;
  }

  /** A message that is lost in a crash does no harm, because a restarted worker catches up from the database. */
  private tell(use: TaggerCall<unknown>): void {
    if (!this.closed) this.tagger.call(use).catch((error) => isWorkerStopped(error) || this.services.showError(error));
  }

  private isUsable(): boolean {
    if (!this.model || !this.project || this.closed) return false;
    return this.model.clock >= this.project.rebuildClock || this.haltedAt >= this.learningClock;
  }

  private resumeWaiting(): void {
    this.waiting.splice(0).forEach((resume) => resume());
  }

  private raiseVersion(cause: Cause): void {
    this.onChange(cause);
    this.store.setState(({ taggerVersion }) => ({ taggerVersion: taggerVersion + 1 }));
  }

  private update(change: Partial<LearningState>): void {
    this.store.setState(({ learning }) => ({ learning: { ...learning, ...change } }));
  }

  private restart(): void {
    this.model = undefined;
    setTimeout(() => void this.load(), RESTART_MS);
  }

  private async takeModel(unsaved?: ModelRow): Promise<LoadedModel> {
    // A call would start the worker again, and nothing would ever stop it.
    if (this.closed) throw new Error('The project was closed.');
    const model = await this.tagger.call((tagger) => tagger.load(this.services.storage.id, unsaved));
    [this.model, this.loadFailure] = [model, undefined];
    this.update({ modelClock: model.clock, failure: undefined });
    this.raiseVersion('new-model');
    return model;
  }

  private async load(): Promise<void> {
    try {
      await this.takeModel();
    } catch (error) {
      this.loadFailure = error as Error;
      this.update({ failure: this.loadFailure.message });
      this.resumeWaiting();
    }
    this.plan();
  }

  private plan(): void {
    clearTimeout(this.timer);
    if (!this.model || this.closed) return;
    if (this.isUsable()) this.resumeWaiting();
    const upToDate = this.model.clock >= this.learningClock && !this.model.standIn;
    if (upToDate !== this.store.getState().learning.upToDate) this.update({ upToDate });
    if (upToDate || this.run || this.haltedAt >= this.learningClock) return;
    const delay = relearnDelay({
      ...this.taught,
      approvedTokens: totalCounts(this.store.getState().texts).approvedTokens,
      isCovered: this.isAnnotating && this.model.clock >= this.untaughtClock,
    });
    this.timer = setTimeout(() => void this.relearn(), !this.isUsable() || this.model.standIn ? 0 : delay);
  }

  private async relearn(): Promise<void> {
    clearTimeout(this.timer);
    const controller = new AbortController();
    const run = (this.run = { controller, clock: this.project?.clock ?? 0 });
    this.taught = { ...this.taught, changes: 0, tokens: 0 };
    this.update({ progress: 0, failure: undefined });
    try {
      const input = { projectId: this.services.storage.id, hurry: !this.isUsable() };
      const progress = (fraction: number): void => void (this.run === run && this.update({ progress: fraction }));
      const unsaved = await this.services.runJob('learn.relearn', input, { progress, signal: controller.signal });
      const model = await this.takeModel(unsaved);
      // A model that will not load would otherwise be relearned for ever.
      if (model.clock < run.clock) throw new Error('The new model could not be read back.');
    } catch (error) {
      if (!controller.signal.aborted) {
        this.haltedAt = this.learningClock;
        this.update({ failure: (error as Error).message });
      }
    }
    this.run = undefined;
    this.update({ progress: undefined });
    this.plan();
  }
}
