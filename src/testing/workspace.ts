import 'fake-indexeddb/auto';
import { afterEach, beforeEach, vi } from 'vitest';
import { formsOf, type Sentence } from '../corpus/sentence';
import { newText } from '../project/new-text';
import { DEFAULT_PARTS, type ProjectData } from '../project/parts';
import type { Patch } from '../project/patch';
import { setupOf } from '../project/tagger-setup';
import { applyHistoryStep } from '../storage/commit';
import type { Stack } from '../storage/history';
import type { Applied } from '../storage/patch';
import { createProject } from '../storage/projects';
import { readProject } from '../storage/read';
import { newId } from '../storage/rows';
import { plainSource } from '../tagging/review/suggestions';
import { trainTagger } from '../tagging/train';
import type { JobOptions } from '../worker/job-client';
import { incompleteSentences } from '../worker/jobs/annotate';
import { LiveChecker, type CheckAnswer, type CheckRequest, type ProjectNow } from '../worker/live-checker';
import type { GoalChange, LoadedModel, SentenceSuggestions } from '../worker/live-tagger';
import type { Press } from '../workspace/approval';
import { ProjectStorage } from '../workspace/project-storage';
import type { Services, TaggerCall, TaggingWorker } from '../workspace/services';
import { usableEntry } from '../workspace/shown';
import { openSentenceOf } from '../workspace/state';
import { Workspace } from '../workspace/workspace';
import { WriteQueue } from '../workspace/write-queue';
import { sentence } from './notation';

/** Lets calls through, or holds them until it is opened. */
class Gate {
  private closed?: { opened: Promise<void>; open: () => void };

  close(): void {
    let open = (): void => undefined;
    const opened = new Promise<void>((resolve) => (open = resolve));
    this.closed = { opened, open };
  }

  open(): void {
    this.closed?.open();
    this.closed = undefined;
  }

  async pass(): Promise<void> {
    await this.closed?.opened;
  }
}

/** Suggests the tag that it was last taught for a word, and otherwise `guess`. It answers in order, as a worker does. */
class FakeTagger {
  guess = 'N';
  failure?: Error;
  modelClock = 1000;
  readonly known = new Map<string, string>();
  /** The words of each request for suggestions. */
  readonly asked: string[] = [];
  readonly settled: number[] = [];
  loads = 0;
  learnedTokens = 100;
  /** The real one, over a tagger that has learned nothing. It is lost when the worker stops. */
  checker?: LiveChecker;

  load(): LoadedModel {
    if (this.failure) throw this.failure;
    this.loads += 1;
    return { clock: this.modelClock, standIn: false };
  }

  teach(_ticket: number, { forget, learn }: GoalChange): void {
    for (const { forms } of forget) forms.forEach((form) => this.known.delete(form));
    for (const { forms, tags } of learn) forms.forEach((form, at) => tags[at] && this.known.set(form, tags[at]));
  }

  settle(_ticket: number, clock: number): void {
    this.settled.push(clock);
  }

  suggest(sentences: Sentence[]): SentenceSuggestions[] {
    if (this.failure) throw this.failure;
    this.asked.push(sentences.flatMap(formsOf).join(' '));
    return sentences.map(({ tokens }) => {
      const unaided = tokens.map(({ form }) => this.known.get(form) ?? this.guess);
      const suggestions = tokens.map(({ form, tag }, at) => ({
        tag: tag ?? unaided[at],
        confidence: tag || this.known.has(form) ? 1 : 0.5,
        alternatives: [{ tag: 'V', probability: 0.2 }],
        isNew: !this.known.has(form),
      }));
      // A verb's lemma is its first letter, and any other word's is the word.
      const lemma = tokens.map(({ form, lemma: stored }, at) => ({
        value: stored ?? (suggestions[at].tag === 'V' ? form[0] : form),
        confidence: 0.9,
        alternatives: [],
      }));
      const gloss = tokens.map(() => ({ confidence: 0, alternatives: [] }));
      return { suggestions, unaided, layers: { lemma, gloss }, learnedTokens: this.learnedTokens };
    });
  }

  check(request: CheckRequest): Promise<CheckAnswer> {
    return this.loadedChecker().ask(request);
  }

  scoreSome(project: ProjectNow): ReturnType<LiveChecker['scoreSome']> {
    return this.loadedChecker().scoreSome(project);
  }

  drawAudit(...request: Parameters<LiveChecker['draw']>): ReturnType<LiveChecker['draw']> {
    return this.loadedChecker().draw(...request);
  }

  private loadedChecker(): LiveChecker {
    if (this.failure) throw this.failure;
    return (this.checker ??= new LiveChecker(plainSource(trainTagger({ goal: [] }, setupOf(DEFAULT_PARTS)))));
  }
}

class FakeWorker implements TaggingWorker {
  readonly tagger = new FakeTagger();
  readonly answers = new Gate();
  isRunning = false;
  onCrash?: () => void;
  private readonly waiting = new Set<(reason: Error) => void>();

  call<Result>(use: TaggerCall<Result>): Promise<Result> {
    this.isRunning = true;
    return new Promise((resolve, reject) => {
      this.waiting.add(reject);
      const answer = use(this.tagger as never);
      void this.answers.pass().then(() => resolve(answer));
    });
  }

  stop(): void {
    this.isRunning = false;
    this.tagger.checker = undefined;
    this.waiting.forEach((reject) => reject(Object.assign(new Error('Stopped'), { name: 'WorkerStopped' })));
  }

  crash(): void {
    this.stop();
    this.onCrash?.();
  }
}

/** The real database, behind a disk that can be slow or full. */
class GatedStorage extends ProjectStorage {
  readonly writing = new Gate();
  failure?: Error;

  override async commit(label: string, build: () => Promise<Patch>): Promise<Applied> {
    await this.writing.pass();
    if (this.failure) throw this.failure;
    return super.commit(label, build);
  }
}

/** Lets the database finish what it is doing, and then `ms` pass on the fake clock. */
export async function elapse(ms = 0): Promise<void> {
  for (const step of [0, ms, 0]) {
    await vi.advanceTimersByTimeAsync(step);
    for (let turn = 0; turn < 150; turn++) await new Promise((resolve) => setImmediate(resolve));
  }
}

const opened: Workspace[] = [];

export function useFakeClock(): void {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date', 'performance'] }));
  afterEach(() => {
    opened.splice(0).forEach((workspace) => workspace.close());
    vi.useRealTimers();
  });
}

/** A browser tab, with a fake worker, on a stored project. */
export class Tab {
  readonly worker = new FakeWorker();
  readonly storage: GatedStorage;
  readonly relearning = new Gate();
  readonly preferences = new Map<string, string>();
  readonly messages: string[] = [];
  readonly errors: string[] = [];
  readonly writes = new WriteQueue({ reopenDatabase: async () => undefined, showError: (error) => this.fail(error) });
  relearns = 0;
  workspace!: Workspace;

  constructor(readonly id: string) {
    this.storage = new GatedStorage(id);
  }

  /** Opens the project, and shows all its sentences as the grid would. */
  async open(): Promise<this> {
    this.workspace = new Workspace({
      storage: this.storage,
      writes: this.writes,
      runJob: this.runJob.bind(this) as Services['runJob'],
      startTagger: (onCrash) => Object.assign(this.worker, { onCrash }),
      recall: (name) => this.preferences.get(name),
      remember: (name, value) => void this.preferences.set(name, value),
      showMessage: (message) => void this.messages.push(message),
      showError: (error) => this.fail(error),
    });
    opened.push(this.workspace);
    await elapse();
    await this.workspace.navigation.keepCursorListed();
    this.workspace.showSentences(this.workspace.list.ids);
    await elapse();
    return this;
  }

  /** Draws the open sentence as the grid would, and presses a key. */
  press(): Press {
    const { state, screen } = this.workspace;
    const open = openSentenceOf(state);
    if (open) screen.record(open.id, usableEntry(state, open));
    return { time: performance.now() };
  }

  /** The stored sentences, in the notation of `sentence`. */
  async stored(): Promise<string[]> {
    const [text] = await this.storage.readTexts();
    const rows = await this.storage.readTextSentences(text.id);
    return rows.map(({ tokens }) => tokens.map(({ form, tag }) => (tag ? `${form}/${tag}` : form)).join(' '));
  }

  private fail(error: unknown): void {
    this.errors.push((error as Error).message);
  }

  private async runJob(name: string, { stack }: { stack: Stack }, options?: JobOptions): Promise<unknown> {
    if (name === 'write.undoOrRedo') return applyHistoryStep(this.id, stack);
    if (name === 'read.incompleteSentences') return incompleteSentences({ projectId: this.id });
    if (name !== 'learn.relearn') return undefined;
    this.relearns += 1;
    const { clock } = await readProject(this.id);
    await this.relearning.pass();
    options?.signal?.throwIfAborted();
    this.worker.tagger.modelClock = clock;
    return undefined;
  }
}

/** A tab on a new project with the tags N, V and D, whose model is up to date. It is not open yet. */
export async function newTab(lines: string[], parts: Partial<ProjectData> = {}): Promise<Tab> {
  const id = newId();
  const { text, sentences } = newText({ id: newId(), name: 'text', role: 'training', order: 0 }, lines.map(sentence));
  const tagset = { tags: ['N', 'V', 'D'].map((name) => ({ name })) };
  await createProject(id, { texts: [text], sentences, parts: { name: 'Test', tagset, ...parts } });
  const tab = new Tab(id);
  tab.worker.tagger.modelClock = (await readProject(id)).clock;
  return tab;
}

export async function openTab(lines: string[], parts?: Partial<ProjectData>): Promise<Tab> {
  return (await newTab(lines, parts)).open();
}
