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

/** It is approved or partly checked, so that the tagger may learn from it. */
export function hasCheckedWords(sentence: Sentence): boolean {
  return sentence.approved || isPartlyChecked(sentence);
}

/** How many tokens there are, how many stand in approved sentences, and how many of the others are checked. */
export function countDecided(sentences: readonly Sentence[]): { all: number; approved: number; checked: number } {
  const counts = { all: 0, approved: 0, checked: 0 };
  for (const { tokens, approved } of sentences) {
    counts.all += tokens.length;
    if (approved) counts.approved += tokens.length;
    else counts.checked += tokens.filter(({ checked }) => checked).length;
  }
  return counts;
}
