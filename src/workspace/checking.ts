import { createStore, type StoreApi } from 'zustand/vanilla';
import { setTag } from '../corpus/decisions';
import type { AuditDraw } from '../project/audit';
import type { WordId } from '../project/stored-sentence';
import type { WordUse } from '../project/word-checker';
import type { CheckAnswer, CheckRequest, ProjectNow } from '../worker/live-checker';
import type { Workspace } from './workspace';

const USES_SHOWN = 12;
/** Scoring the whole corpus again waits for this long a pause in the answers. */
const PAUSE_MS = 400;

export interface CheckingState extends Partial<CheckAnswer> {
  /** The question on screen has been answered, and the next has not come. */
  isWaiting: boolean;
  /** Every word has been scored since the page was opened, so the expected errors mean something. */
  isCounted: boolean;
  hasSkipped: boolean;
  /** Why there is no question. */
  failure?: string;
}

/** Check words: asks the tagging worker for one word after another, and stores each answer as one step to undo. */
export class Checking {
  readonly store: StoreApi<CheckingState> = createStore<CheckingState>(() => ({
    isWaiting: true,
    isCounted: false,
    hasSkipped: false,
  }));
  private audit?: AuditDraw;
  /** The words answered, latest last, so that Undo returns to them. */
  private readonly answered: WordId[] = [];
  private timer?: ReturnType<typeof setTimeout>;
  private isShown = false;

  constructor(private readonly workspace: Workspace) {}

  /** Starts asking, from the audit's sample if one is given. Call the result when the page is left. */
  show(audit?: AuditDraw): () => void {
    const { store, learning } = this.workspace;
    learning.setAnnotating(true);
    const wasAudit = this.audit !== undefined;
    [this.audit, this.isShown] = [audit, true];
    const wanted = wasAudit ? undefined : this.store.getState().question?.word;
    this.store.setState({ question: undefined, audit: undefined, failure: undefined, isWaiting: true });
    void this.workspace.enqueue(() => this.ask({ reread: true, wanted }));
    const unsubscribe = store.subscribe((state, old) => {
      // This tab's own answers leave the lists of sentences as they are. Anything else, such as Undo, reads them again.
      if (state.outline?.texts !== old.outline?.texts) void this.workspace.enqueue(() => this.followChange());
      else if (state.learning.modelClock !== old.learning.modelClock) this.scoreWhenIdle();
    });
    return () => {
      unsubscribe();
      learning.setAnnotating(false);
      this.isShown = false;
      clearTimeout(this.timer);
    };
  }

  /** Gives the tag to the word that is asked about, and to `others`. Does nothing while a question is awaited. */
  answer(tag: string, others: readonly WordId[] = []): Promise<unknown> {
    const { question, isWaiting } = this.store.getState();
    if (!question || isWaiting) return Promise.resolve();
    return this.closeQuestion(async () => {
      const { sentences, edits } = this.workspace;
      const words = [question.word, ...others];
      const ids = [...new Set(words.map(({ id }) => id))];
      await sentences.load(ids);
      const before = ids.flatMap((id) => sentences.get(id) ?? []);
      const shown = [question.word, ...question.uses].filter((use) =>
        words.some(({ id, at }) => id === use.id && at === use.at),
      );
      const isAsShown = ({ id, at, form }: WordUse): boolean => {
        const token = sentences.get(id)?.tokens[at];
        return token?.form === form && token.origin !== 'linguist';
      };
      if (!shown.every(isAsShown)) {
        this.workspace.services.showMessage('The text has changed since this word was shown, so nothing was stored.');
        return this.ask({ reread: true });
      }
      const after = before.map((sentence) =>
        words.filter(({ id }) => id === sentence.id).reduce((changed, { at }) => setTag(changed, at, tag), sentence),
      );
      const what = words.length > 1 ? `${words.length} uses of ` : '';
      edits.replaceSentences(`tag ${what}“${question.word.form}” as ${tag}`, before, after);
      this.answered.push(question.word);
      await this.ask({});
    });
  }

  /** Leaves the word's form out until the project is opened again. An audit allows no skipping, which would bias it. */
  skip(): Promise<unknown> {
    const { question, isWaiting } = this.store.getState();
    if (!question || isWaiting || this.audit) return Promise.resolve();
    this.store.setState({ hasSkipped: true });
    return this.closeQuestion(() => this.ask({ skip: question.word }));
  }

  unskip(): Promise<unknown> {
    this.store.setState({ hasSkipped: false });
    return this.workspace.enqueue(() => this.ask({ skip: 'none' }));
  }

  retry(): Promise<unknown> {
    this.store.setState({ failure: undefined });
    if (this.workspace.state.learning.failure) this.workspace.learning.relearnNow();
    return this.closeQuestion(() => this.ask({ reread: true }));
  }

  showMoreUses(): Promise<unknown> {
    const { question } = this.store.getState();
    return this.workspace.enqueue(() =>
      this.ask({ wanted: question?.word, mostUses: 4 * (question?.uses.length || USES_SHOWN) }),
    );
  }

  startAudit(size: number): Promise<unknown> {
    return this.workspace.enqueue(async () => {
      const project = this.projectNow();
      const draw = await this.workspace.learning.ask((tagger) => tagger.drawAudit(project, size, Date.now() % 2 ** 31));
      this.workspace.edits.changePart('start an audit', 'audit', (audit) => ({ ...audit, draw }));
    });
  }

  /** Keeps the result of the answers so far, if there are any. */
  finishAudit(): Promise<unknown> {
    return this.workspace.enqueue(() => {
      const statement = this.store.getState().audit?.result?.statement;
      const result = statement === undefined ? undefined : { at: Date.now(), statement };
      this.workspace.edits.changePart('finish an audit', 'audit', (audit) => ({ result: result ?? audit.result }));
    });
  }

  /** Takes no answer until `task` has brought the next question, even if an earlier request is answered first. */
  private closeQuestion(task: () => Promise<void>): Promise<unknown> {
    this.store.setState({ isWaiting: true });
    return this.workspace.enqueue(() => {
      this.store.setState({ isWaiting: true });
      return task();
    });
  }

  /** Every request has all the unsaved edits, since a worker that was started again knows only the database. */
  private projectNow(): ProjectNow {
    const { services, state } = this.workspace;
    const unsaved = services.writes.pending(state.id).flatMap(({ replacement }) => replacement?.after ?? []);
    return { projectId: state.id, edited: unsaved };
  }

  private async followChange(): Promise<void> {
    const last = this.answered.at(-1);
    if (last) await this.workspace.sentences.load([last.id]);
    const isUndone = last && this.workspace.sentences.get(last.id)?.tokens[last.at]?.origin !== 'linguist';
    await this.ask({ reread: true, wanted: isUndone ? this.answered.pop() : this.store.getState().question?.word });
  }

  private async ask(request: Partial<CheckRequest>): Promise<void> {
    if (!this.isShown) return;
    const { learning, sentences } = this.workspace;
    clearTimeout(this.timer);
    const whole = { ...this.projectNow(), reread: false, mostUses: USES_SHOWN, audit: this.audit, ...request };
    try {
      const { question, audit, totals } = await learning.ask((tagger) => tagger.check(whole));
      // The page may have turned from the queue to the audit meanwhile.
      if (whole.audit !== this.audit) return;
      this.store.setState({ question, audit, totals, failure: undefined, isWaiting: false });
      const ids = question ? [question.word, ...question.uses].map(({ id }) => id) : [];
      sentences.keepOnly(ids);
      void sentences.load(ids);
      this.scoreWhenIdle(this.store.getState().isCounted ? PAUSE_MS : 0);
    } catch (error) {
      this.store.setState({ question: undefined, failure: (error as Error).message, isWaiting: false });
    }
  }

  private scoreWhenIdle(delay = PAUSE_MS): void {
    clearTimeout(this.timer);
    if (!this.isShown) return;
    const timer = (this.timer = setTimeout(() => {
      this.workspace.learning
        .ask((tagger) => tagger.scoreSome(this.projectNow()))
        .then((totals) => {
          if (timer !== this.timer || this.store.getState().isWaiting) return;
          if (totals) this.store.setState({ totals, isCounted: true });
          else this.scoreWhenIdle(0);
        }, this.workspace.showTaggerError);
    }, delay));
  }
}
