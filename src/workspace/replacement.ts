import type { Sentence } from '../corpus/sentence';
import type { Patch } from '../project/patch';
import { bareSentence, isFlagged, orderKey, type StoredSentence } from '../project/stored-sentence';
import type { Outline } from '../storage/outline';
import { newId } from '../storage/rows';

/** Neighbouring sentences, and those that take their place. */
export interface Replacement {
  projectId: string;
  before: StoredSentence[];
  after: StoredSentence[];
}

export function patchOf({ before, after }: Replacement): Patch {
  const removeSentences = before.map(({ id }) => id).filter((id) => !after.some((sentence) => sentence.id === id));
  return { sentences: after, removeSentences };
}

/** `ids` itself when it needs no change, which spares most edits a copy of it and the page a redraw. */
export function withMembers<Ids extends ReadonlySet<string>>(
  ids: Ids,
  removed: StoredSentence[],
  added: StoredSentence[],
): Ids | Set<string> {
  const gone = removed.filter(({ id }) => ids.has(id) && !added.some((sentence) => sentence.id === id));
  if (gone.length === 0 && added.every(({ id }) => ids.has(id))) return ids;
  const changed = new Set(ids);
  for (const { id } of gone) changed.delete(id);
  for (const { id } of added) changed.add(id);
  return changed;
}

export function replaceInOutline(outline: Outline, { before, after }: Replacement): Outline {
  const todo = withMembers(
    outline.todo,
    before,
    after.filter(({ approved }) => !approved),
  );
  const flagged = withMembers(outline.flagged, before, after.filter(isFlagged));
  const { id, textId } = before[0];
  const ids = outline.texts.get(textId) ?? [];
  const start = after[0]?.id === id ? -1 : ids.indexOf(id);
  if (start < 0) return { texts: outline.texts, todo, flagged };
  const spliced = ids.toSpliced(start, before.length, ...after.map((sentence) => sentence.id));
  return { texts: new Map(outline.texts).set(textId, spliced), todo, flagged };
}

/** The sentences that a split or merge makes of `whole`, each with an id of its own. */
export function inPlaceOf(whole: StoredSentence, parts: Sentence[]): StoredSentence[] {
  return parts.map((part, at) => ({
    ...bareSentence(part),
    id: newId(),
    textId: whole.textId,
    order: parts.length > 1 ? orderKey(whole.order, at, parts.length) : whole.order,
    approval: whole.approval,
    firstApproval: at === 0 ? whole.firstApproval : undefined,
  }));
}

/** A later edit of a sentence that is already in conflict joins that conflict. */
export function withConflict(conflicts: readonly Replacement[], edit: Replacement): Replacement[] {
  const isReplaced = ({ id }: StoredSentence): boolean => edit.before.some((sentence) => sentence.id === id);
  const earlier = conflicts.find(({ after }) => after.some(isReplaced));
  const joined = earlier && {
    ...earlier,
    after: [...earlier.after.filter((sentence) => !isReplaced(sentence)), ...edit.after],
  };
  return [...conflicts.filter((conflict) => conflict !== earlier), joined ?? edit];
}
