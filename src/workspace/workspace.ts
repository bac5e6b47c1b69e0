import { createStore } from 'zustand/vanilla';
import type { Layer } from '../corpus/layers';
import type { StoredSentence } from '../project/stored-sentence';
import type { Stack } from '../storage/history';
import type { JobOptions } from '../worker/job-client';
import type { JobInput, JobName, JobResult } from '../worker/jobs/index';
import { Edits } from './edits';
import { LearningLoop } from './learning-loop';
import { Navigation } from './navigation';
import { ProjectLoader } from './project-loader';
import { ScreenLog } from './screen-log';
import { SentenceCache } from './sentence-cache';
import type { Services } from './services';
import { initialState, openSentenceOf, type WorkspaceState, type WorkspaceStore } from './state';
import { Suggestions } from './suggestions';
import { WorkList } from './work-list';
import { isWritingJob } from './write-queue';

/** Something that the linguist does to the word under the cursor. */
export type Command = (workspace: Workspace, sentence: StoredSentence, at: number) => unknown;

/** One open project. It starts loading when it is made, and works until `close`. */
export class Workspace {
  readonly store: WorkspaceStore;
  readonly sentences: SentenceCache;
  readonly learning: LearningLoop;
  readonly suggestions: Suggestions;
  readonly edits: Edits;
  readonly list: WorkList;
  readonly navigation: Navigation;
  readonly screen = new ScreenLog();
  private readonly loader: ProjectLoader;
  private readonly stops: (() => void)[];
  private lastTask: Promise<unknown> = Promise.resolve();
  private unfinishedTasks = 0;
  private isClosed = false;

  constructor(readonly services: Services) {
    const store = (this.store = createStore(() => initialState(services.storage.id)));
    this.sentences = new SentenceCache(store, services);
    this.learning = new LearningLoop(store, services, (cause) => this.suggestions.onTaggerChange(cause));
    this.suggestions = new Suggestions(store, this.learning, this.showTaggerError);
    this.loader = new ProjectLoader(store, services, this.sentences, this.learning);
    this.edits = new Edits(store, services, this.sentences, this.learning, this.loader);
    this.list = new WorkList(store);
    this.navigation = new Navigation(store, services, this.sentences, this.list);
    this.stops = [
      this.loader.start(),
      services.writes.onFinished((write, applied) => this.edits.onFinished(write, applied)),
    ];
  }

  get state(): WorkspaceState {
    return this.store.getState();
  }

  /** Edits that are not stored yet stay in the tab's queue. */
  close(): void {
    this.isClosed = true;
    this.stops.forEach((stop) => stop());
    this.suggestions.want([]);
    this.learning.close();
  }

  /** Closing cuts off the questions that the tagger has not answered, which is no fault. */
  readonly showTaggerError = (error: unknown): void => {
    if (!this.isClosed) this.services.showError(error);
  };

  /** Runs a job after this tab's earlier edits. When it writes, the state has the result before it resolves. */
  runJob<Name extends JobName>(name: Name, input: JobInput<Name>, options?: JobOptions): Promise<JobResult<Name>> {
    return this.services.writes.runInOrder(name, async (): Promise<JobResult<Name>> => {
      const result = await this.services.runJob(name, input, options);
      if (isWritingJob(name) && !this.isClosed) await this.loader.refresh();
      return result;
    });
  }

  /** Runs a task after those before it, so that no key is lost or overtaken while one waits for the tagger or the disk. */
  enqueue(task: () => unknown): Promise<unknown> {
    this.unfinishedTasks += 1;
    const ended = this.lastTask.then(task).catch(this.services.showError);
    return (this.lastTask = ended.finally(() => (this.unfinishedTasks -= 1)));
  }

  /**
   * Runs a command, in its turn, on the word that is then under the cursor. With nothing ahead of it, it starts at once,
   * so that all that a key does is drawn in one go.
   */
  perform(command: Command): Promise<unknown> {
    const run = async (): Promise<unknown> => {
      const [sentence, { cursor }] = [openSentenceOf(this.state), this.state];
      return sentence && cursor && command(this, sentence, cursor.at);
    };
    const isFirst = this.unfinishedTasks === 0;
    const ended = this.enqueue(() => started ?? run());
    const started = isFirst ? run() : undefined;
    return ended;
  }

  /** Loads the sentences on screen and keeps their suggestions fresh, with those of the next sentence to do. */
  showSentences(onScreen: readonly string[]): void {
    const next = onScreen.length > 0 ? this.list.nextToDo() : undefined;
    const ids = [...new Set(next ? [next, ...onScreen] : onScreen)];
    this.sentences.keepOnly(ids);
    void this.sentences.load(ids);
    this.suggestions.want(ids);
    this.learning.setAnnotating(ids.length > 0);
  }

  /** Undoes or redoes a step, in its turn, says which, and puts the cursor where it happened. */
  undoOrRedo(stack: Stack): Promise<unknown> {
    return this.enqueue(async () => {
      const step = await this.runJob('write.undoOrRedo', { projectId: this.state.id, stack });
      if (!step) return this.services.showMessage(`Nothing to ${stack}.`);
      const settle = this.edits.teach(step.before, step.after);
      settle?.(step.clock);
      this.services.showMessage(`${stack === 'undo' ? 'Undone' : 'Redone'}: ${step.label}.`);
      const [before, after] = [step.before.at(0), step.after.at(0)];
      if (after && !step.changedParts && this.state.cursor) {
        const at = after.tokens.findIndex((token, at) => JSON.stringify(token) !== JSON.stringify(before?.tokens[at]));
        const hasChanged = (layer: Layer): boolean => after.tokens[at]?.[layer] !== before?.tokens[at]?.[layer];
        await this.navigation.reveal(after.id, at, this.navigation.layers.find(hasChanged));
      }
      this.suggestions.acceptNextModel();
      if (settle) this.learning.relearnNow();
    });
  }
}
