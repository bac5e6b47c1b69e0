import type { Sentence } from '../corpus/sentence';
import { byOrder, type StoredSentence } from './rows';

/** A stretch of text in which a colleague's version has something that ours lacks. */
export interface Difference {
  /** `theirs`: only they changed it. `both`: so did we. `words`: the words or their splits differ, whoever changed them. */
  kind: 'theirs' | 'both' | 'words';
  mine: StoredSentence[];
  theirs: StoredSentence[];
  /** We left the stretch as it was sent, so taking theirs loses nothing. */
  isMineUntouched: boolean;
}

function wordsOf(sentences: readonly Sentence[]): string {
  return JSON.stringify(sentences.map(({ tokens }) => tokens.map(({ form }) => form)));
}

/** What a linguist decided. Drafts and projected tags are not decisions, and who approved is not a difference. */
function decisionsOf(sentences: readonly Sentence[]): string {
  return JSON.stringify(
    sentences.map(({ tokens, approved, flagged, note }) => [
      [approved, flagged ?? false, note ?? ''],
      tokens.map((token) => [
        token.form,
        token.origin === 'linguist' && token.tag,
        token.flagged ?? false,
        token.note ?? '',
      ]),
    ]),
  );
}

/** Compares one stretch. Without the version that was sent, any difference is one that both may have made. */
export function differenceOf(
  base: Sentence[] | undefined,
  mine: StoredSentence[],
  theirs: StoredSentence[],
): Difference[] {
  const [ours, yours, sent] = [decisionsOf(mine), decisionsOf(theirs), base && decisionsOf(base)];
  if (yours === ours || yours === sent) return [];
  const isMineUntouched = ours === sent;
  const kind = wordsOf(mine) !== wordsOf(theirs) ? 'words' : isMineUntouched ? 'theirs' : 'both';
  return [{ kind, mine, theirs, isMineUntouched }];
}

/** Stretch 2n+1 is the nth sentence that both have, and stretch 2n is what lies before it. */
function stretches(sentences: readonly StoredSentence[], shared: readonly StoredSentence[]): StoredSentence[][] {
  const result = Array.from({ length: 2 * shared.length + 1 }, (): StoredSentence[] => []);
  const indexes = new Map(shared.map(({ id }, index) => [id, index]));
  let passed = 0;
  for (const sentence of sentences.toSorted(byOrder)) {
    while (passed < shared.length && shared[passed].order < sentence.order) passed += 1;
    const index = indexes.get(sentence.id);
    result[index === undefined ? 2 * passed : 2 * index + 1].push(sentence);
  }
  return result;
}

/**
 * A three-way comparison of one text. Sentences that both sides have are compared one by one. What lies between them
 * has been split, joined or deleted, and is compared as a whole, so that no choice can lose or double a word.
 */
export function compareText(
  base: StoredSentence[] | undefined,
  mine: StoredSentence[],
  theirs: StoredSentence[],
): Difference[] {
  const theirIds = new Set(theirs.map(({ id }) => id));
  const shared = mine.filter(({ id }) => theirIds.has(id)).sort(byOrder);
  const [sent, yours] = [base && stretches(base, shared), stretches(theirs, shared)];
  return stretches(mine, shared).flatMap((ours, at) => differenceOf(sent?.[at], ours, yours[at]));
}
