import type { Outline } from '../../storage/read';
import { useSentences } from '../project/sentence-cache';
import { useAnnotate, type Filter } from './store';

type Texts = Outline['texts'];

export interface Place {
  textId: string;
  /** From 1, within its text. */
  number: number;
}

const placesByTexts = new WeakMap<Texts, Map<string, Place>>();

/** Every sentence's place, in reading order. */
export function placesOf(texts: Texts): ReadonlyMap<string, Place> {
  let places = placesByTexts.get(texts);
  if (!places) {
    places = new Map();
    for (const [textId, ids] of texts) for (const [at, id] of ids.entries()) places.set(id, { textId, number: at + 1 });
    placesByTexts.set(texts, places);
  }
  return places;
}

function passes(outline: Outline, filter: Filter, id: string): boolean {
  if (filter === 'flagged') return outline.flagged.has(id);
  return filter === 'all' || outline.todo.has(id) === (filter === 'todo');
}

function build(outline: Outline): string[] {
  const { textId, filter, order, ranking, visited } = useAnnotate.getState();
  let ids = outline.texts.get(textId) ?? [...placesOf(outline.texts).keys()];
  if (order === 'uncertain') {
    const unranked = new Set(ids);
    ids = [...ranking.filter((id) => unranked.delete(id)), ...unranked];
  }
  return filter === 'all' ? ids : ids.filter((id) => visited.has(id) || passes(outline, filter, id));
}

let built: { inputs: unknown[]; ids: string[] } = { inputs: [], ids: [] };

/** The ids of the sentences in the table, in the order of work. The same array until what it rests on changes. */
export function workList(): string[] {
  const { outline } = useSentences.getState();
  const { textId, filter, order, ranking, visited } = useAnnotate.getState();
  const isFiltered = filter !== 'all';
  const inputs = [isFiltered ? outline : outline?.texts, isFiltered && visited, textId, filter, order, ranking];
  if (inputs.some((input, at) => input !== built.inputs[at])) built = { inputs, ids: outline ? build(outline) : [] };
  return built.ids;
}

export function useWorkList(): string[] {
  useSentences(workList);
  return useAnnotate(workList);
}
