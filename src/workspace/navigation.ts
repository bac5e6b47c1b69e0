import type { Layer } from '../corpus/layers';
import type { SentenceCache } from './sentence-cache';
import type { Services } from './services';
import { openSentenceOf, type WorkspaceStore } from './state';
import type { WorkList } from './work-list';

/** Where the cursor goes once a value is set. */
export type Onward = 'next-word' | 'next-layer';

/** Moves the cursor, and remembers where the work stands. */
export class Navigation {
  /** The list as it was while the cursor's sentence was still in it. */
  private formerList: readonly string[] = [];

  constructor(
    private readonly store: WorkspaceStore,
    private readonly services: Services,
    private readonly sentences: SentenceCache,
    private readonly list: WorkList,
  ) {}

  /** The layers that the cursor can be in, in order. */
  get layers(): Layer[] {
    return ['tag', ...this.store.getState().parts.layers];
  }

  /** Goes to a token, or to the last when `at` is past the end. It is loaded first, so the cursor never vanishes. */
  async moveTo(id: string, at: number, layer?: Layer): Promise<void> {
    if (!this.sentences.get(id)) await this.sentences.load([id]);
    const sentence = this.sentences.get(id);
    if (!sentence) return;
    const { visited, cursor } = this.store.getState();
    const shownLayer = this.layers.find((each) => each === (layer ?? cursor?.layer)) ?? 'tag';
    this.store.setState({
      cursor: { id, at: Math.max(0, Math.min(at, sentence.tokens.length - 1)), layer: shownLayer },
      visited: visited.has(id) ? visited : new Set(visited).add(id),
    });
    if (id !== cursor?.id) this.rememberVisit(id);
  }

  /** Goes to a sentence that the chosen text or filter may be hiding. */
  async reveal(id: string, at: number, layer?: Layer): Promise<void> {
    const place = this.list.placeOf(id);
    if (!place) return this.services.showMessage('That sentence is in a reference text, or has been removed.');
    await this.sentences.load([id]);
    const { textId } = this.store.getState();
    if (textId !== '' && textId !== place.textId) this.store.setState({ textId: place.textId });
    await this.moveTo(id, at, layer);
  }

  async moveBySentence(step: 1 | -1, at = 0): Promise<void> {
    const id = this.list.ids[this.list.cursorIndex + step] as string | undefined;
    if (id) await this.moveTo(id, at);
  }

  async moveWithinSentence(at: number): Promise<void> {
    const { cursor } = this.store.getState();
    if (cursor) await this.moveTo(cursor.id, at);
  }

  /** The layer after or before the cursor's, if there is one. */
  layerBeside(step: 1 | -1): Layer | undefined {
    return this.layers[this.layers.indexOf(this.store.getState().cursor?.layer ?? 'tag') + step];
  }

  /** Leaves a value that has just been set. The cursor stays in its sentence. */
  moveOnAfterSetting(onward: Onward): void {
    const state = this.store.getState();
    const [{ cursor }, sentence] = [state, openSentenceOf(state)];
    if (!cursor || !sentence) return;
    const nextLayer = onward === 'next-layer' ? this.layerBeside(1) : undefined;
    const nextWord = sentence.tokens[cursor.at + 1] && {
      at: cursor.at + 1,
      layer: onward === 'next-layer' ? 'tag' : cursor.layer,
    };
    this.store.setState({
      cursor: { ...cursor, ...(nextLayer ? { layer: nextLayer } : nextWord), justSet: cursor.at },
    });
  }

  async moveByToken(step: 1 | -1): Promise<void> {
    const state = this.store.getState();
    const at = (state.cursor?.at ?? 0) + step;
    if (openSentenceOf(state)?.tokens[at]) await this.moveWithinSentence(at);
    else await this.moveBySentence(step, step === 1 ? 0 : Infinity);
  }

  /** Puts the cursor in the list if it is not there: where the work stopped, or a removed sentence stood, or on the first to do. */
  async keepCursorListed(): Promise<void> {
    const { ids } = this.list;
    const state = this.store.getState();
    const { cursor } = state;
    const wanted = cursor?.id ?? this.whereWorkStopped() ?? '';
    if (ids.includes(wanted)) {
      this.formerList = ids;
      const isOnValue = cursor && openSentenceOf(state)?.tokens[cursor.at] && this.layers.includes(cursor.layer);
      if (!isOnValue || !state.visited.has(wanted)) await this.moveTo(wanted, cursor?.at ?? 0);
    } else if (ids.length > 0) {
      const successor = !this.list.placeOf(wanted) && ids[Math.min(this.formerList.indexOf(wanted), ids.length - 1)];
      await this.moveTo(successor || (this.list.nextToDo(-1) ?? ids[0]), 0);
    }
  }

  /** The first ranking starts the work anew. Later, what is behind the cursor keeps its place. */
  async applyRanking(fresh: string[]): Promise<void> {
    const isFirst = this.store.getState().ranking.length === 0;
    const behind = isFirst ? [] : this.list.ids.slice(0, this.list.cursorIndex + 1);
    this.store.setState({ ranking: [...behind, ...fresh] });
    const first = isFirst && this.list.nextToDo(-1);
    if (first) await this.moveTo(first, 0);
  }

  private get placeName(): string {
    return `place.${this.services.storage.id}`;
  }

  private rememberVisit(id: string): void {
    const unsaved = this.services.writes.pending(this.services.storage.id).findLast(({ editedAt }) => editedAt);
    this.services.remember(this.placeName, `${id} ${Date.now()} ${unsaved?.editedAt ?? 0}`);
  }

  /**
   * A killed browser may lose its latest preferences, or keep a visit that followed edits which it never stored. Either
   * way, the work stopped at the last edit that was stored.
   */
  private whereWorkStopped(): string | undefined {
    const [visited, visitTime = 0, unsavedEditTime = 0] = this.services.recall(this.placeName)?.split(' ') ?? [];
    const { row, outline } = this.store.getState();
    const storedTime = row?.lastEdit?.time ?? 0;
    if (storedTime <= Number(visitTime) && storedTime >= Number(unsavedEditTime)) return visited;
    if (!row?.lastEdit) return undefined;
    const { id } = row.lastEdit;
    return outline?.todo.has(id) ? id : (this.list.nextToDo(this.list.ids.indexOf(id)) ?? id);
  }
}
