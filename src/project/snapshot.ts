import type { ProjectData } from './parts';
import type { StoredSource } from './source';
import { byOrder, type StoredSentence } from './stored-sentence';
import { isAnnotated, TEXT_ROLES, type Text, type TextRole } from './text';

/** A whole project at one moment. Its texts and sentences are in reading order. Equal tokens may be one object. */
export interface Snapshot<S extends StoredSentence = StoredSentence> {
  parts: ProjectData;
  texts: Text[];
  sentences: S[];
  sources?: StoredSource[];
}

export function inReadingOrder<S extends StoredSentence>(texts: readonly Text[], sentences: Iterable<S>): S[] {
  const byText = new Map<string, S[]>(texts.map((text) => [text.id, []]));
  for (const sentence of sentences) byText.get(sentence.textId)?.push(sentence);
  return [...byText.values()].flatMap((rows) => rows.sort(byOrder));
}

/** The sentences of the texts that have one of the roles. */
export function sentencesIn<S extends StoredSentence>(snapshot: Snapshot<S>, ...roles: TextRole[]): S[] {
  const textIds = new Set(snapshot.texts.filter((text) => roles.includes(text.role)).map((text) => text.id));
  return snapshot.sentences.filter((sentence) => textIds.has(sentence.textId));
}

/** The sentences that the table lists: all but those of reference texts. */
export function listedSentences<S extends StoredSentence>(snapshot: Snapshot<S>): S[] {
  return sentencesIn(snapshot, ...TEXT_ROLES.filter((role) => isAnnotated({ role })));
}

export function sentencesToDo<S extends StoredSentence>(snapshot: Snapshot<S>): S[] {
  return listedSentences(snapshot).filter(({ approved }) => !approved);
}

/** The approved sentences of the training texts. */
export function goalCorpus<S extends StoredSentence>(snapshot: Snapshot<S>): S[] {
  return sentencesIn(snapshot, 'training').filter((sentence) => sentence.approved);
}
