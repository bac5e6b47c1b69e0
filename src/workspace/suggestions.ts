import { isComplete } from '../corpus/decisions';
import type { StoredSentence } from '../project/stored-sentence';
import type { LearningLoop } from './learning-loop';
import { usableEntry } from './shown';
import type { SuggestionEntry, WorkspaceStore } from './state';

/** Few, because the worker answers in order, and the next urgent request waits behind them. */
const SENTENCES_PER_REQUEST = 2;
/** Sentences away from the cursor keep their old suggestions until the tagger has not changed for this long. */
export const REST_MS = 500;

/** Keeps the suggestions for the sentences on screen fresh. */
export class Suggestions {
  private wanted: readonly string[] = [];
  private isRefreshing = false;
  /** Requests that the tagger has not answered yet. */
  private readonly requests = new Set<Promise<void>>();
  /** The open sentence's entry from before a relearn. What is under the cursor changes only in answer to an edit. */
  private kept?: SuggestionEntry;
  /** The open sentence takes the next model's suggestions, as long as the linguist has not gone on. */
  private isAwaitingModel = false;
  /** Runs until the tagger has been at rest for `REST_MS`. */
  private restTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly store: WorkspaceStore,
    private readonly learning: Pick<LearningLoop, 'ask'>,
    private readonly showError: (error: unknown) => void,
  ) {
    store.subscribe((state, previous) => {
      if (state.cursor !== previous.cursor) this.isAwaitingModel = false;
      // After the edit that caused the change has finished, so that the cursor has moved on.
      queueMicrotask(() => void this.refresh());
    });
  }

  /** Names the sentences to keep suggestions for, the most urgent first. */
  want(ids: readonly string[]): void {
    this.wanted = ids;
    if (ids.length === 0) this.store.setState({ suggestions: new Map() });
    void this.refresh();
  }

  onTaggerChange(cause: 'edit' | 'new-model'): void {
    const { cursor, sentences, suggestions } = this.store.getState();
    const open = cursor && sentences.get(cursor.id);
    const keeps = cause === 'new-model' && !this.isAwaitingModel && open && !this.isStale(open);
    const entry = keeps ? suggestions.get(open.id) : undefined;
    // An entry without suggestions stands for a failure, which the new model may mend.
    this.kept = entry?.suggestions.length ? entry : undefined;
    clearTimeout(this.restTimer);
    this.restTimer = undefined;
    if (cause !== 'edit') return;
    this.isAwaitingModel = false;
    this.restTimer = setTimeout(() => {
      this.restTimer = undefined;
      void this.refresh();
    }, REST_MS);
  }

  /** Online learning cannot take a change back exactly, so after an undo the true confidence comes with the relearn. */
  acceptNextModel(): void {
    this.kept = undefined;
    this.isAwaitingModel = true;
  }

  /** Resolves when the sentence has suggestions to show, fresh or not, if it is to have any. */
  async whenAvailable(sentence: StoredSentence): Promise<void> {
    const state = this.store.getState();
    if (!usableEntry(state, sentence) && !state.parts.blind) await this.request([sentence]);
  }

  /** Resolves when the sentence's suggestions are fresh, or after `timeoutMs` if that comes first. */
  async waitUntilFresh(id: string, timeoutMs: number): Promise<void> {
    const { sentences, parts } = this.store.getState();
    const sentence = sentences.get(id);
    if (!sentence || !this.isStale(sentence) || parts.blind) return;
    await Promise.race([this.request([sentence]), new Promise((resolve) => setTimeout(resolve, timeoutMs))]);
  }

  private isStale({ id, tokens }: StoredSentence): boolean {
    const { suggestions, taggerVersion, cursor } = this.store.getState();
    const entry = suggestions.get(id);
    if (entry?.tokens !== tokens) return true;
    return entry.taggerVersion < taggerVersion && !(entry === this.kept && id === cursor?.id);
  }

  /** Asks for what is stale, the open sentence first and alone, until nothing on screen is. */
  private async refresh(): Promise<void> {
    if (this.isRefreshing) return;
    this.isRefreshing = true;
    for (;;) {
      // The worker answers in order, so a batch sent now would stand in the way of the next urgent request.
      while (this.requests.size > 0) await Promise.all(this.requests);
      const state = this.store.getState();
      const { sentences, cursor, parts } = state;
      const isDue = (sentence: StoredSentence): boolean =>
        sentence.id === cursor?.id ||
        (!isComplete(sentence, parts.layers) && !(this.restTimer && usableEntry(state, sentence)));
      const stale = this.wanted
        .flatMap((id) => sentences.get(id) ?? [])
        .filter((sentence) => isDue(sentence) && this.isStale(sentence));
      if (stale.length === 0 || parts.blind) break;
      const open = stale.find(({ id }) => id === cursor?.id);
      await this.request(open ? [open] : stale.slice(0, SENTENCES_PER_REQUEST));
    }
    this.isRefreshing = false;
  }

  private request(sentences: StoredSentence[]): Promise<void> {
    const request = this.fetch(sentences).finally(() => this.requests.delete(request));
    this.requests.add(request);
    return request;
  }

  /** A failure is shown, and leaves the sentences without suggestions until they or the tagger change. */
  private async fetch(asked: StoredSentence[]): Promise<void> {
    let { taggerVersion } = this.store.getState();
    const answers = await this.learning
      .ask((tagger) => {
        ({ taggerVersion } = this.store.getState());
        return tagger.suggest(asked);
      })
      .catch((error: Error) => {
        this.showError(new Error(`The tagger could not make suggestions. ${error.message}`));
        return asked.map(() => ({ suggestions: [], unaided: [], layers: {}, learnedTokens: 0 }));
      });
    const state = this.store.getState();
    const { sentences, suggestions } = state;
    const entries = new Map([...suggestions].filter(([id]) => sentences.has(id)));
    asked.forEach(({ id, tokens }, at) => {
      if (!this.isStale(sentences.get(id) ?? asked[at])) return;
      // A checked word has been learned, so only an answer from before that shows what the tagger did by itself.
      const hasLearned = tokens.some(({ checked }) => checked);
      const unaided = hasLearned ? (usableEntry(state, asked[at])?.unaided ?? []) : answers[at].unaided;
      entries.set(id, { ...answers[at], unaided, tokens, taggerVersion });
    });
    this.store.setState({ suggestions: entries });
  }
}
