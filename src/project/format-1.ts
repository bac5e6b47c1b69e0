// How what release 1 stored becomes format 2. The database and the project file are upgraded by the same functions.
import type { ProjectData } from './parts';
import type { StoredSentence } from './stored-sentence';

/** A project of format 1 has no row for a part that it never changed, and this one's default has changed since. */
export const FORMAT_1_TOKENIZER: ProjectData['tokenizer'] = {
  letters: '',
  joiners: '-‐‑=_',
  sentenceEnds: '.!?።፧।॥|؟۔。！？។။։',
  abbreviations: ['Dr.', 'Mr.', 'Mrs.', 'Ms.', 'Prof.', 'St.', 'e.g.', 'i.e.', 'vs.'],
  sentencePerLine: false,
};

/**
 * Format 1 did not mark checked words, and a reopened sentence's tags look the same as tags set one by one. They are
 * taken as checked only in a sentence that shows no sign of an approval: none is recorded, and since imports and merges
 * record none, at least half of its words are still open. Other tags stay fixed points that are not learned from.
 */
export function upgradedSentence<S extends StoredSentence>(sentence: S): S {
  const set = sentence.tokens.filter(({ origin }) => origin === 'linguist').length;
  if (sentence.approved || sentence.firstApproval || set === 0 || set > sentence.tokens.length / 2) return sentence;
  const tokens = sentence.tokens.map((token) => (token.origin === 'linguist' ? { ...token, checked: 'here' } : token));
  return { ...sentence, tokens };
}

/** The version that a merge starts from must change alike, or the new marks would pass for edits. */
export function upgradedReceived(received: ProjectData['received']): ProjectData['received'] {
  return received.map((text) => ({ ...text, sentences: text.sentences.map(upgradedSentence) }));
}
