import { fixedLayers, fixedTags, type Sentence } from '../corpus/sentence';
import { withBothRemarks } from './merge-remarks';
import { withBothChecks, withBothTags, withBothValues } from './merge-words';
import type { Base } from './three-way';
import { byOrder, type StoredSentence } from './stored-sentence';

/** A stretch of text in which a colleague's version has something that ours lacks. */
export interface Difference {
  /** `theirs`: it merges by itself. `both`: their changes clash with ours. `words`: the words or their splits differ, whoever changed them. */
  kind: 'theirs' | 'both' | 'words';
  mine: StoredSentence[];
  theirs: StoredSentence[];
  /** We left the stretch as it was sent, so taking theirs loses nothing. */
  isMineUntouched: boolean;
}

export type TextBase = Base<StoredSentence[]>;

function wordsOf(sentences: readonly Sentence[]): string {
  return JSON.stringify(sentences.map(({ tokens }) => tokens.map(({ form }) => form)));
}

/** Drafts and projected tags are not decisions, and who approved is not a difference. */
function tagsOf(sentences: readonly Sentence[]): string {
  return wordsOf(sentences) + JSON.stringify(sentences.map((sentence) => [sentence.approved, fixedTags(sentence)]));
}

/** What is decided beside the tags: flags, notes, checks and the other layers. */
function restOf(sentences: readonly Sentence[]): string {
  const all = sentences.flatMap((sentence) => [sentence, ...sentence.tokens]);
  return JSON.stringify([
    all.map(({ flagged, note }) => [flagged ?? false, note ?? '']),
    sentences.map((sentence) => [fixedLayers(sentence), sentence.tokens.map(({ checked }) => checked !== undefined)]),
  ]);
}

function wholeOf(sentences: readonly Sentence[]): string {
  return JSON.stringify(sentences.map(({ tokens, approved, flagged, note }) => [tokens, approved, flagged, note]));
}

function isUnbegun(sentences: readonly Sentence[]): boolean {
  return sentences.length > 0 && sentences.every((sentence) => fixedTags(sentence).every((tag) => tag === undefined));
}

/** Two versions of one sentence that have the same words. Values can conflict; notes and flags are kept from both. */
function valueDifference(base: TextBase | undefined, ours: StoredSentence, yours: StoredSentence): Difference[] {
  const sent = base && wordsOf(base.value) === wordsOf([ours]) ? { ...base, value: base.value[0] } : undefined;
  const known = sent?.wasOurs ? sent.value : undefined;
  const [myRemarks, theirRemarks] = withBothRemarks(known, ours, yours);
  const [myChecks, theirChecks] = withBothChecks(sent, myRemarks, theirRemarks);
  const { mine, theirs, unshared } = withBothValues(sent, myChecks, theirChecks);
  const automatic = (version: StoredSentence): Difference[] => [
    { kind: 'theirs', mine: [mine], theirs: [version], isMineUntouched: true },
  ];

  const areTheirTagsOld = base?.wasOurs ? tagsOf([theirs]) === tagsOf(base.value) : isUnbegun([theirs]);
  if (!unshared.has('theirs') && (areTheirTagsOld || tagsOf([theirs]) === tagsOf([mine])))
    return restOf([mine]) === restOf([ours]) ? [] : automatic(mine);
  const areMyTagsOld = (sent && tagsOf([mine]) === tagsOf([sent.value])) || (!base?.wasOurs && isUnbegun([mine]));
  if (areMyTagsOld && !unshared.has('mine')) return automatic(theirs);
  const both = unshared.size === 0 ? withBothTags(known, mine, theirs) : undefined;
  if (!both) return [{ kind: 'both', mine: [mine], theirs: [theirs], isMineUntouched: false }];
  return tagsOf([both]) + restOf([both]) === tagsOf([ours]) + restOf([ours]) ? [] : automatic(both);
}

/** Compares one stretch. Without the version that was sent, only a side that has not begun is known to be unchanged. */
export function differenceOf(
  base: TextBase | undefined,
  mine: StoredSentence[],
  theirs: StoredSentence[],
): Difference[] {
  // Most of a text is the same on both sides, and is spared the comparison word by word.
  if (wholeOf(mine) === wholeOf(theirs)) return [];
  const hasSameWords = wordsOf(mine) === wordsOf(theirs);
  if (hasSameWords && mine.length === 1) return valueDifference(base, mine[0], theirs[0]);
  const [ours, yours, sent] = [mine, theirs, base?.value].map(
    (sentences) => sentences && tagsOf(sentences) + restOf(sentences),
  );
  if (yours === ours || (yours === sent && base?.wasOurs)) return [];
  const isMineUntouched = ours === sent;
  return [{ kind: hasSameWords ? (isMineUntouched ? 'theirs' : 'both') : 'words', mine, theirs, isMineUntouched }];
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
  base: TextBase | undefined,
  mine: StoredSentence[],
  theirs: StoredSentence[],
): Difference[] {
  const theirIds = new Set(theirs.map(({ id }) => id));
  const shared = mine.filter(({ id }) => theirIds.has(id)).sort(byOrder);
  const [sent, yours] = [base ? stretches(base.value, shared) : [], stretches(theirs, shared)];
  return stretches(mine, shared).flatMap((ours, at) =>
    differenceOf(base && { ...base, value: sent[at] }, ours, yours[at]),
  );
}
