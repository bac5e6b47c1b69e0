import { toTagged, type Sentence, type TaggedSentence } from './sentence';

/** What the tagger may learn from a sentence: every tag if it is approved, and otherwise those of its checked words. */
export function toChecked(sentence: Sentence): TaggedSentence {
  const tagged = toTagged(sentence);
  if (sentence.approved) return tagged;
  return { ...tagged, tags: sentence.tokens.map(({ tag = '', checked }) => (checked ? tag : '')) };
}

export function isPartlyChecked({ approved, tokens }: Sentence): boolean {
  return !approved && tokens.some(({ checked }) => checked);
}
