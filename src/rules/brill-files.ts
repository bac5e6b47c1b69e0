import type { Rule } from './rule';
import type { DictionaryEntry } from '../corpus/word-lists';

/** A tagger brought in from Brill's files. */
export interface BrillFiles {
  lexicon: DictionaryEntry[];
  lexicalRules: Rule[];
  contextualRules: Rule[];
  /** Left word and right word; `null` is the start of a sentence. */
  bigrams: [string | null, string][];
}
