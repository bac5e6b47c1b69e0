import type { BrillFiles } from '../rules/brill-files';
import type { Rule } from '../rules/rule';
import type { AffixRule, DictionaryEntry, Morpheme, Root, VerbGroupSettings } from '../corpus/word-lists';

/** What the linguist gives the tagger besides the corpus. It is project data, so a retrain keeps it. */
export interface Resources {
  dictionary: DictionaryEntry[];
  ownRules: Rule[];
  rejectedRules: Rule[];
  brill: BrillFiles | null;
  roots: Root[];
  affixes: AffixRule[];
  morphemes: Morpheme[];
  /** `null` takes the parts from the tagset's Universal tags. */
  verbGroups: VerbGroupSettings | null;
}

export const NO_RESOURCES: Resources = {
  dictionary: [],
  ownRules: [],
  rejectedRules: [],
  brill: null,
  roots: [],
  affixes: [],
  morphemes: [],
  verbGroups: null,
};
