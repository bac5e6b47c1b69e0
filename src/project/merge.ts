import { fixedTags, type Sentence } from '../corpus/sentence';
import { withBothRemarks } from './merge-remarks';
import { byOrder, type StoredSentence } from './stored-sentence';

/** A stretch of text in which a colleague's version has something that ours lacks. */
export interface Difference {
  /** `theirs`: only they changed it. `both`: so did we. `words`: the words or their splits differ, whoever changed them. */
  kind: 'theirs' | 'both' | 'words';
  mine: StoredSentence[];
  theirs: StoredSentence[];
  /** We left the stretch as it was sent, so taking theirs loses nothing. */
  isMineUntouched: boolean;
}

/** The version that both sides' changes are measured from. */
export interface Base {
  sentences: StoredSentence[];
  /** This project is known to have held it, so whatever we now lack of it we took out ourselves. */
  wasOurs: boolean;
}

function wordsOf(sentences: readonly Sentence[]): string {
  return JSON.stringify(sentences.map(({ tokens }) => tokens.map(({ form }) => form)));
}

/** Drafts and projected tags are not decisions, and who approved is not a difference. */
function tagsOf(sentences: readonly Sentence[]): string {
  return wordsOf(sentences) + JSON.stringify(sentences.map((sentence) => [sentence.approved, fixedTags(sentence)]));
}

function remarksOf(sentences: readonly Sentence[]): string {
  const all = sentences.flatMap((sentence) => [sentence, ...sentence.tokens]);
  return JSON.stringify(all.map(({ flagged, note }) => [flagged ?? false, note ?? '']));
}

function isUnbegun(sentences: readonly Sentence[]): boolean {
  return sentences.length > 0 && sentences.every((sentence) => fixedTags(sentence).every((tag) => tag === undefined));
}

/** Two versions of one sentence that have the same words. Tags can conflict; notes and flags are kept from both. */
function tagDifference(base: Base | undefined, ours: StoredSentence, yours: StoredSentence): Difference[] {
  const sent = base && wordsOf(base.sentences) === wordsOf([ours]) ? base.sentences : [];
  const knownBase = base?.wasOurs ? base.sentences : undefined;
  const [mine, theirs] = withBothRemarks(knownBase && sent.at(0), ours, yours).map((version) => [version]);
  const isTheirsUntouched = knownBase ? tagsOf(theirs) === tagsOf(knownBase) : isUnbegun(theirs);
  if (isTheirsUntouched || tagsOf(theirs) === tagsOf(mine)) {
    const hasNewRemarks = remarksOf(mine) !== remarksOf([ours]);
    return hasNewRemarks ? [{ kind: 'theirs', mine, theirs: mine, isMineUntouched: true }] : [];
  }
  const isMineUntouched = tagsOf(mine) === tagsOf(sent) || (!knownBase && isUnbegun(mine));
  return [{ kind: isMineUntouched ? 'theirs' : 'both', mine, theirs, isMineUntouched }];
}

/** Compares one stretch. Without the version that was sent, only a side that has not begun is known to be unchanged. */
export function differenceOf(base: Base | undefined, mine: StoredSentence[], theirs: StoredSentence[]): Difference[] {
  const hasSameWords = wordsOf(mine) === wordsOf(theirs);
  if (hasSameWords && mine.length === 1) return tagDifference(base, mine[0], theirs[0]);
  const [ours, yours, sent] = [mine, theirs, base?.sentences].map(
    (sentences) => sentences && tagsOf(sentences) + remarksOf(sentences),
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
export function compareText(base: Base | undefined, mine: StoredSentence[], theirs: StoredSentence[]): Difference[] {
  const theirIds = new Set(theirs.map(({ id }) => id));
  const shared = mine.filter(({ id }) => theirIds.has(id)).sort(byOrder);
  const [sent, yours] = [base ? stretches(base.sentences, shared) : [], stretches(theirs, shared)];
  return stretches(mine, shared).flatMap((ours, at) =>
    differenceOf(base && { ...base, sentences: sent[at] }, ours, yours[at]),
  );
}
