import type { Remote } from 'comlink';
import type { Rule } from '../rules/rule';
import type { ProjectRow } from '../storage/rows';
import { Bridge } from './bridge';
import { runJob } from './job-client';
import type { Lesson, LiveTagger, LoadedModel } from './live-tagger';

/** A relearn starts after this long without an edit, or after this many lessons for someone who never pauses. */
const PAUSE_MS = 2500;
const MOST_LESSONS = 25;
const RESTART_MS = 500;

export interface LearningState {
  /** How far the running relearn has come; absent when none runs. */
  progress?: number;
  /** The model has learned everything in the project, rules included. */
  upToDate: boolean;
  /** Rises whenever another model, or another set of own rules, takes over. */
  generation: number;
  failure?: string;
}

/** Keeps one project's tagger current: at once for each approval, and in full when the linguist pauses. */
export class LearningLoop {
  private readonly tagger = new Bridge<LiveTagger>(
    () => new Worker(new URL('./tagging.worker.ts', import.meta.url), { type: 'module', name: 'tagging' }),
    () => this.restart(),
  );
  private state: LearningState = { upToDate: false, generation: 0 };
  private model?: LoadedModel;
  private run?: { controller: AbortController; clock: number };
  private timer?: ReturnType<typeof setTimeout>;
  /** The learning clock at which a relearn was cancelled or failed: none starts until the project changes. */
  private haltedAt = -1;
  private lessons = 0;
  private tickets = 0;
  private waiting: (() => void)[] = [];
  private closed = false;

  constructor(
    private project: ProjectRow,
    private readonly onChange: (state: LearningState) => void,
  ) {
    void this.load();
  }

  /** Calls the tagger once it is fit to answer: not before it has loaded, nor while an import is still unlearned. */
  async ask<Result>(use: (tagger: Remote<LiveTagger>) => Promise<Result>): Promise<Result> {
    while (!this.isUsable()) {
      if (this.closed) throw new Error('The project was closed.');
      await new Promise<void>((resolve) => this.waiting.push(resolve));
    }
    return this.tagger.call(use);
  }

  /** Teaches an edit at once. Call the result with the edit's clock when it is stored. */
  teach(lesson: Lesson): (clock: number) => void {
    const ticket = ++this.tickets;
    this.lessons += 1;
    this.tell((tagger) => tagger.teach(ticket, lesson));
    return (clock) => this.tell((tagger) => tagger.settle(ticket, clock));
  }

  setOwnRules(rules: readonly Rule[]): void {
    this.tell((tagger) => tagger.setOwnRules(rules));
    this.update({ generation: this.state.generation + 1 });
  }

  /** Takes note of the project's clocks after any write, this tab's or another's. */
  notice(project: ProjectRow): void {
    if (project.clock <= this.project.clock) return;
    this.project = project;
    if (this.run && this.run.clock < project.rebuildClock) this.run.controller.abort();
    this.plan();
  }

  relearnNow(): void {
    this.haltedAt = -1;
    if (!this.run && this.model) void this.relearn();
  }

  cancel(): void {
    this.haltedAt = this.project.learningClock;
    this.run?.controller.abort();
  }

  close(): void {
    this.closed = true;
    clearTimeout(this.timer);
    this.run?.controller.abort();
    this.tagger.stop();
    this.resumeWaiting();
  }

  /** A message whose loss in a crash does no harm, because a restarted worker catches up from the database. */
  private tell(use: (tagger: Remote<LiveTagger>) => Promise<unknown>): void {
    if (!this.closed) this.tagger.call(use).catch(() => undefined);
  }

  private isUsable(): boolean {
    if (!this.model || this.closed) return false;
    return this.model.clock >= this.project.rebuildClock || this.haltedAt >= this.project.learningClock;
  }

  private resumeWaiting(): void {
    this.waiting.splice(0).forEach((resume) => resume());
  }

  private update(change: Partial<LearningState>): void {
    this.state = { ...this.state, ...change };
    if (!this.closed) this.onChange(this.state);
  }

  private restart(): void {
    this.model = undefined;
    setTimeout(() => void (this.closed || this.load()), RESTART_MS);
  }

  private async load(): Promise<void> {
    try {
      this.model = await this.tagger.call((tagger) => tagger.load(this.project.id));
      this.update({ generation: this.state.generation + 1 });
    } catch (error) {
      this.haltedAt = this.project.learningClock;
      this.update({ failure: (error as Error).message });
    }
    this.plan();
  }

  private plan(): void {
    clearTimeout(this.timer);
    if (!this.model || this.closed) return;
    if (this.isUsable()) this.resumeWaiting();
    const { learningClock } = this.project;
    const upToDate = this.model.clock >= learningClock && !this.model.standIn;
    if (upToDate !== this.state.upToDate) this.update({ upToDate });
    if (upToDate || this.run || this.haltedAt >= learningClock) return;
    const urgent = !this.isUsable() || this.model.standIn || this.lessons >= MOST_LESSONS;
    this.timer = setTimeout(() => void this.relearn(), urgent ? 0 : PAUSE_MS);
  }

  private async relearn(): Promise<void> {
    clearTimeout(this.timer);
    const controller = new AbortController();
    const run = (this.run = { controller, clock: this.project.clock });
    this.lessons = 0;
    this.update({ progress: 0, failure: undefined });
    try {
      const input = { projectId: this.project.id, hurry: !this.isUsable() };
      const progress = (fraction: number): void => void (this.run === run && this.update({ progress: fraction }));
      const unsaved = await runJob('learn.relearn', input, { progress, signal: controller.signal });
      this.model = await this.tagger.call((tagger) => tagger.load(this.project.id, unsaved));
      this.update({ generation: this.state.generation + 1 });
      // A model that will not load would otherwise be relearned for ever.
      if (this.model.clock < run.clock) throw new Error('The new model could not be read back.');
    } catch (error) {
      if (!controller.signal.aborted) {
        this.haltedAt = this.project.learningClock;
        this.update({ failure: (error as Error).message });
      }
    }
    this.run = undefined;
    this.update({ progress: undefined });
    this.plan();
  }
}
