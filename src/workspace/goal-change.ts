import { toChecked, hasCheckedWords } from '../corpus/checked';
import type { StoredSentence } from '../project/stored-sentence';
import type { Text } from '../project/text';
import type { GoalChange } from '../worker/live-tagger';

/** What a change takes from the goal corpus and adds to it, if anything. */
export function goalChangeOf(
  before: readonly StoredSentence[],
  after: readonly StoredSentence[],
  texts: readonly Text[],
): GoalChange | undefined {
  const [forget, learn] = [before, after].map((sentences) =>
    sentences
      .filter(hasCheckedWords)
      .filter(({ textId }) => texts.find(({ id }) => id === textId)?.role === 'training')
      .map(toChecked),
  );
  if (JSON.stringify(forget) === JSON.stringify(learn)) return undefined;
  return { ids: after.map(({ id }) => id), forget, learn };
}
