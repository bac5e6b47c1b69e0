import { foldedKey, foldedKeyIn } from '../corpus/key';
import { formsOf } from '../corpus/sentence';
import { importedId } from '../formats/corpus/conllu-ids';
import type { StoredSentence, WordId } from './stored-sentence';

export interface FoundWord extends WordId {
  /** Which of the uses it is, from 1. */
  number: number;
  total: number;
}

/** The use after or before `from`, going round at the end: of the whole word, or failing that of a part of one. */
export function findWord(
  sentences: readonly StoredSentence[],
  text: string,
  from: WordId,
  step: 1 | -1,
): FoundWord | undefined {
  const keyOf = foldedKeyIn(sentences, formsOf);
  const wanted = keyOf(text.trim());
  const start = sentences.findIndex(({ id }) => id === from.id);
  const [whole, inside]: (WordId & { offset: number })[][] = [[], []];
  sentences.forEach(({ id, tokens }, index) =>
    tokens.forEach(({ form }, at) => {
      const key = keyOf(form);
      if (key.includes(wanted))
        (key === wanted ? whole : inside).push({ id, at, offset: index - start || at - from.at });
    }),
  );
  const uses = whole.length > 0 ? whole : inside;
  if (uses.length === 0) return undefined;
  const near = step === 1 ? uses.findIndex(({ offset }) => offset > 0) : uses.findLastIndex(({ offset }) => offset < 0);
  const index = near >= 0 ? near : step === 1 ? 0 : uses.length - 1;
  return { id: uses[index].id, at: uses[index].at, number: index + 1, total: uses.length };
}

function referencesOf(sentence: StoredSentence): string[] {
  return [sentence.reference ?? [], importedId(sentence) ?? []].flat().map(foldedKey);
}

/** The first sentence with this reference or CoNLL-U `sent_id`, or failing that with one that contains it. */
export function findReference(sentences: readonly StoredSentence[], text: string): string | undefined {
  const wanted = foldedKey(text.trim());
  const exact = sentences.find((sentence) => referencesOf(sentence).includes(wanted));
  return (exact ?? sentences.find((sentence) => referencesOf(sentence).some((each) => each.includes(wanted))))?.id;
}
