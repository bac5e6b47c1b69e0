import type { TextMetadata } from './metadata';

/** A reference text is never annotated: the tagger only learns from it which words behave alike. */
export const TEXT_ROLES = ['training', 'held-out', 'reference', 'ignored'] as const;
export type TextRole = (typeof TEXT_ROLES)[number];

export interface Text {
  id: string;
  name: string;
  role: TextRole;
  order: number;
  /** A hash of the words as imported, by which a second import of them is noticed. */
  fingerprint: string;
  /** The file that it was read from, if changes can be written back into that. The file itself is kept apart. */
  source?: { id: string; format: string };
  metadata?: TextMetadata;
}

/** Whether the table lists the text. */
export function isAnnotated({ role }: Pick<Text, 'role'>): boolean {
  return role !== 'reference';
}

/** The text with this id or, if that is empty, all but the reference texts. */
export function exportedTexts<T extends Text>(texts: readonly T[], textId: string): T[] {
  return texts.filter((text) => (textId ? text.id === textId : isAnnotated(text)));
}

export interface Counts {
  sentences: number;
  approvedSentences: number;
  tokens: number;
  approvedTokens: number;
}

export function storedText({ id, name, role, order, fingerprint, source, metadata }: Text): Text {
  return { id, name, role, order, fingerprint, ...(source && { source }), ...(metadata && { metadata }) };
}

export function totalCounts(texts: readonly { counts: Counts }[]): Counts {
  const sum = (key: keyof Counts): number => texts.reduce((total, text) => total + text.counts[key], 0);
  return {
    sentences: sum('sentences'),
    approvedSentences: sum('approvedSentences'),
    tokens: sum('tokens'),
    approvedTokens: sum('approvedTokens'),
  };
}
