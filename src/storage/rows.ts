import type { Sentence } from '../corpus/sentence';

export interface ProjectRow {
  id: string;
  createdAt: number;
  /** Rises with every write. Each sentence written or removed takes the next value as its revision. */
  clock: number;
  /** The clock at the last change that a relearn would notice. */
  learningClock: number;
  /** The clock at the last change that online learning cannot follow, such as an import or a new dictionary. */
  rebuildClock: number;
  /** Sentences and settings changed since the project began, and the same count when it was last backed up. */
  work: number;
  workBackedUp: number;
  backedUpAt?: number;
}

export const TEXT_ROLES = ['training', 'held-out', 'ignored'] as const;
export type TextRole = (typeof TEXT_ROLES)[number];

export interface Text {
  id: string;
  name: string;
  role: TextRole;
  order: number;
  /** A hash of the words as imported, by which a second import of them is noticed. */
  fingerprint: string;
}

export interface Counts {
  sentences: number;
  approvedSentences: number;
  tokens: number;
  approvedTokens: number;
}

export interface TextRow extends Text {
  projectId: string;
  counts: Counts;
}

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

export interface StoredSentence extends Sentence {
  id: string;
  textId: string;
  /** Sorts as a string. No key in a text is a prefix of another, so the parts of a split just extend their whole's. */
  order: string;
  approval?: Approval;
  firstApproval?: FirstApproval;
}

export interface SentenceRow extends StoredSentence {
  projectId: string;
  revision: number;
  /** The project's id, on the rows that belong in these two sparse indexes. */
  todoIn?: string;
  flaggedIn?: string;
}

/** Lets readers that follow the clock see a deletion. */
export interface RemovalRow {
  projectId: string;
  id: string;
  revision: number;
}

export interface ModelRow {
  projectId: string;
  /** The project's clock when the corpus was read. */
  clock: number;
  bytes: Uint8Array;
  /** What projected tags taught. Only the worker that writes it knows its shape. */
  projected: unknown;
  /** The sentences that it learned from, in the order in which rule evidence counts them. */
  goalIds: string[];
  /** A quick HMM that serves while a large corpus is learned in full. */
  standIn: boolean;
}

export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(12));
  return Array.from(bytes, (byte) => (byte % 36).toString(36)).join('');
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

export function storedText({ id, name, role, order, fingerprint }: Text): Text {
  return { id, name, role, order, fingerprint };
}

/** The key of the `index`th of `count` parts that stand in the place of `whole`. */
export function orderKey(whole: string, index: number, count: number): string {
  return whole + index.toString(36).padStart((count - 1).toString(36).length, '0');
}

export function byOrder(first: StoredSentence, second: StoredSentence): number {
  return first.order < second.order ? -1 : 1;
}

export function totalCounts(texts: readonly TextRow[]): Counts {
  const sum = (key: keyof Counts): number => texts.reduce((total, text) => total + text.counts[key], 0);
  return {
    sentences: sum('sentences'),
    approvedSentences: sum('approvedSentences'),
    tokens: sum('tokens'),
    approvedTokens: sum('approvedTokens'),
  };
}
