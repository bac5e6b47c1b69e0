import type { Outline } from '../storage/outline';
import type { WorkspaceState, WorkspaceStore } from './state';

export interface Place {
  textId: string;
  /** From 1, within its text. */
  number: number;
  /** From 1, counting through all the texts. */
  overall: number;
}

function passes({ outline, filter, incomplete }: WorkspaceState, id: string): boolean | undefined {
  if (filter === 'flagged') return outline?.flagged.has(id);
  if (filter === 'incomplete') return incomplete.has(id);
  return outline?.todo.has(id) === (filter === 'todo');
}

function listOf(state: WorkspaceState): string[] {
  const { outline, textId, filter, order, ranking, visited } = state;
  if (!outline) return [];
  let ids = outline.texts.get(textId) ?? [...outline.texts.values()].flat();
  if (order === 'uncertain') {
    const unranked = new Set(ids);
    ids = [...ranking.filter((id) => unranked.delete(id)), ...unranked];
  }
  return filter === 'all' ? ids : ids.filter((id) => visited.has(id) || passes(state, id));
}

/** The sentences that the grid lists, under the chosen text, filter and order. */
export class WorkList {
  private listed: { inputs: unknown[]; ids: string[] } = { inputs: [], ids: [] };
  private found: { ids?: string[]; id?: string; index: number } = { index: -1 };
  private placed: { texts?: Outline['texts']; places: Map<string, Place> } = { places: new Map() };

  constructor(private readonly store: WorkspaceStore) {}

  /** In the order of work. The same array until what it rests on changes. */
  get ids(): string[] {
    const state = this.store.getState();
    const { outline, textId, filter, order, ranking, visited } = state;
    const filtered = filter === 'all' ? [] : [outline?.todo, outline?.flagged, state.incomplete, visited];
    const inputs = [outline?.texts, textId, filter, order, ranking, ...filtered];
    if (inputs.some((input, at) => input !== this.listed.inputs[at])) this.listed = { inputs, ids: listOf(state) };
    return this.listed.ids;
  }

  get cursorIndex(): number {
    const [{ ids }, id] = [this, this.store.getState().cursor?.id];
    if (ids !== this.found.ids || id !== this.found.id) this.found = { ids, id, index: ids.indexOf(id ?? '') };
    return this.found.index;
  }

  /** Nothing, for a sentence that is not in the project. */
  placeOf(id: string): Place | undefined {
    const texts = this.store.getState().outline?.texts;
    if (texts !== this.placed.texts) {
      const places = new Map<string, Place>();
      texts?.forEach((ids, textId) =>
        ids.forEach((each, at) => places.set(each, { textId, number: at + 1, overall: places.size + 1 })),
      );
      this.placed = { texts, places };
    }
    return this.placed.places.get(id);
  }

  /** The number that a sentence is shown with: within the chosen text, or through all the texts. */
  numberOf(id: string): number | undefined {
    const place = this.placeOf(id);
    return this.store.getState().textId === place?.textId ? place.number : place?.overall;
  }

  /** All the sentences that are numbered together, in reading order, whatever the filter. */
  numbered(): string[] {
    return listOf({ ...this.store.getState(), filter: 'all', order: 'text' });
  }

  needsWork(id: string): boolean {
    const { outline, incomplete } = this.store.getState();
    return outline?.todo.has(id) || incomplete.has(id);
  }

  /** The next sentence to do after the given place in the list, or failing that the first one before it. */
  nextToDo(index = this.cursorIndex): string | undefined {
    const { ids } = this;
    for (let at = index + 1; at < ids.length; at++) if (this.needsWork(ids[at])) return ids[at];
    return ids.find((id, at) => at < index && this.needsWork(id));
  }

  choose(choice: Partial<Pick<WorkspaceState, 'textId' | 'filter'>>): void {
    this.store.setState({ ...choice, visited: new Set() });
  }

  setOrder(order: WorkspaceState['order']): void {
    this.store.setState({ order, ranking: [] });
  }
}
