import { useMemo } from 'react';
import type { StoredSentence } from '../../project/stored-sentence';
import { shownWords, usableEntry, type ShownWord } from '../../workspace/shown';
import type { SuggestionEntry } from '../../workspace/state';
import { useProject } from '../project/store';

/** A sentence's words as the grid draws them, and the tagger's answer that they rest on. */
export function useShownWords(sentence?: StoredSentence): { words: ShownWord[]; entry?: SuggestionEntry } {
  const entry = useProject((state) => sentence && usableEntry(state, sentence));
  const parts = useProject((state) => state.parts);
  const words = useMemo(() => (sentence ? shownWords(sentence, entry, parts) : []), [sentence, entry, parts]);
  return { words, entry };
}
