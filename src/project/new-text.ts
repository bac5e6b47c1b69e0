import { lookupKey } from '../corpus/key';
import type { Sentence } from '../corpus/sentence';
import { bareSentence, orderKey, type StoredSentence } from './stored-sentence';
import type { Text } from './text';

/** A hash of the letters alone, so that a text is known again however it is split, tagged or encoded. */
export function fingerprintOf(sentences: readonly Sentence[]): string {
  let [hash, length] = [0x811c9dc5, 0];
  for (const { tokens } of sentences) {
    for (const { form } of tokens) {
      const key = lookupKey(form);
      for (let at = 0; at < key.length; at++) hash = Math.imul(hash ^ key.charCodeAt(at), 0x01000193);
      length += key.length;
    }
  }
  return `${(hash >>> 0).toString(36)}-${length.toString(36)}`;
}

export interface NewText {
  text: Text;
  sentences: StoredSentence[];
}

export function newText(header: Omit<Text, 'fingerprint'>, sentences: readonly Sentence[]): NewText {
  const text = { ...header, fingerprint: fingerprintOf(sentences) };
  return {
    text,
    sentences: sentences.map((sentence, at) => {
      const key = orderKey('', at, sentences.length);
      // Ids that share their random part and rise in order are much quicker for IndexedDB to insert.
      return { ...bareSentence(sentence), id: text.id + key, textId: text.id, order: key };
    }),
  };
}

export function orderAfter(texts: readonly Text[]): number {
  return Math.max(-1, ...texts.map(({ order }) => order)) + 1;
}
