// Sentences are stored a few to a row, because IndexedDB takes as long over a small row as over a large one.
import type { Token } from '../corpus/sentence';
import { isFlagged, storedSentence, type StoredSentence } from '../project/stored-sentence';
import type { BatchRow, OutlineRow, PackedSentence, SentenceRow } from './rows';

/** Tokens by their JSON. Sentences unpacked with one pool share their equal tokens, which are never changed in place. */
export type TokenPool = Map<string, Token>;

/**
 * Up to 16 ids that differ only in their last character share a batch, as those of an imported text do. Stored rows
 * are found by this, so it must never change.
 */
export function batchIdOf(sentenceId: string): string {
  return `${sentenceId.slice(0, -1)}/${sentenceId.charCodeAt(sentenceId.length - 1) >> 4}`;
}

function pack(sentence: StoredSentence, revision: number): PackedSentence {
  const tokens = sentence.tokens.map((token) => JSON.stringify(token));
  return { ...storedSentence(sentence), tokens, revision, hasFlag: isFlagged(sentence) };
}

export function unpack(sentence: PackedSentence, pool?: TokenPool): SentenceRow {
  const tokens = sentence.tokens.map((json) => {
    let token = pool?.get(json);
    if (!token) {
      token = JSON.parse(json) as Token;
      pool?.set(json, token);
    }
    return token;
  });
  return Object.assign(storedSentence({ ...sentence, tokens }), { revision: sentence.revision });
}

/** A sentence to write, or with no `sentence`, to remove. */
export interface SentenceChange {
  id: string;
  revision: number;
  sentence?: StoredSentence;
}

export function byBatch(changes: readonly SentenceChange[]): Map<string, SentenceChange[]> {
  const batches = new Map<string, SentenceChange[]>();
  for (const change of changes) {
    const id = batchIdOf(change.id);
    const batch = batches.get(id);
    if (batch) batch.push(change);
    else batches.set(id, [change]);
  }
  return batches;
}

export function emptyBatch(projectId: string, id: string): BatchRow {
  return { projectId, id, revision: 0, sentences: [] };
}

export function changedBatch(batch: BatchRow, changes: readonly SentenceChange[]): BatchRow {
  const sentences = new Map(batch.sentences.map((sentence) => [sentence.id, sentence]));
  for (const { id, revision, sentence } of changes) {
    if (sentence) sentences.set(id, pack(sentence, revision));
    else sentences.delete(id);
  }
  const revision = changes.reduce((latest, change) => Math.max(latest, change.revision), batch.revision);
  return { ...batch, revision, sentences: [...sentences.values()] };
}

export function outlineOf({ projectId, id, sentences }: BatchRow): OutlineRow {
  const firstApprovals = sentences.flatMap(({ firstApproval }) => firstApproval ?? []);
  return {
    projectId,
    id,
    entries: sentences.map(({ id, textId, order, approved, hasFlag }) => [id, textId, order, approved, hasFlag]),
    firstApprovals,
    ...(firstApprovals.length > 0 && { lastApprovedAt: Math.max(...firstApprovals.map(({ at }) => at)) }),
  };
}
