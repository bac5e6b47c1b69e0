import type { Sentence } from '../corpus/sentence';

export type WorkOrder = 'text' | 'uncertain';

interface Approval {
  /** Empty when the person gave no name. */
  by: string;
  at: number;
}

/** The sentence was unseen when it was first approved, so this is an honest test of the tagger. */
export interface FirstApproval {
  at: number;
  tokens: number;
  changed: number;
  order: WorkOrder;
}

/** Marks a sentence whose words the tagger has learned, so that approving it again does not count as a test. */
export const NO_TEST: FirstApproval = { at: 0, tokens: 0, changed: 0, order: 'text' };

export interface StoredSentence extends Sentence {
  id: string;
  textId: string;
  /** Sorts as a string. No key in a text is a prefix of another, so the parts of a split just extend their whole's. */
  order: string;
  approval?: Approval;
  firstApproval?: FirstApproval;
}

/** A word of a project, by its sentence's id and its position in that. */
export interface WordId {
  id: string;
  at: number;
}

export function isFlagged(sentence: Sentence): boolean {
  return sentence.flagged === true || sentence.tokens.some((token) => token.flagged);
}

/** Only what is part of the sentence itself, without its place in a project. */
export function bareSentence(sentence: Sentence): Sentence {
  const { tokens, approved, flagged, note, reference, speaker, freeTranslation, translation, carried } = sentence;
  return {
    tokens,
    approved,
    ...(flagged && { flagged }),
    ...(note && { note }),
    ...(reference && { reference }),
    ...(speaker && { speaker }),
    ...(freeTranslation && { freeTranslation }),
    ...(translation && { translation }),
    ...(carried && { carried }),
  };
}

/** Without the fields that the database keeps for its own use. */
export function storedSentence(sentence: StoredSentence): StoredSentence {
  const { id, textId, order, approval, firstApproval } = sentence;
  return {
    id,
    textId,
    order,
    ...bareSentence(sentence),
    ...(sentence.approved && approval && { approval }),
    ...(firstApproval && { firstApproval }),
  };
}

/** The key of the `index`th of `count` parts that stand in the place of `whole`. */
export function orderKey(whole: string, index: number, count: number): string {
  return whole + index.toString(36).padStart((count - 1).toString(36).length, '0');
}

export function byOrder(first: StoredSentence, second: StoredSentence): number {
  return first.order < second.order ? -1 : 1;
}
