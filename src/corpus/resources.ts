import type { Rule } from './rule';

export interface DictionaryEntry {
  word: string;
  /** The likeliest tag first. Never empty. */
  tags: string[];
  gloss?: string;
}

export interface BilingualEntry {
  word: string;
  translations: string[];
}

/** A tagger brought in from Brill's files. */
export interface BrillFiles {
  lexicon: DictionaryEntry[];
  lexicalRules: Rule[];
  contextualRules: Rule[];
  /** Left word and right word; `null` is the start of a sentence. */
  bigrams: [string | null, string][];
}

export interface Root {
  root: string;
  paradigm: string;
  tag: string;
}

/**
 * A word is analysed when removing `prefix`, and swapping `suffix` for `replacement`, gives a root of the same paradigm
 * and tag. A rule with an empty paradigm is derivational: it needs no listed root.
 */
export interface AffixRule {
  paradigm: string;
  prefix: string;
  suffix: string;
  replacement: string;
  tag: string;
  /** Separated by `|`. */
  features: string;
}

export interface Morpheme {
  morpheme: string;
  meaning: string;
  /** The tag of the words that it belongs to; empty for any. */
  tag: string;
}

/** Which tags play which part in a verb group. With no `main` tag there are no groups. */
export interface VerbGroupSettings {
  main: string[];
  copula: string[];
  auxiliary: string[];
  /** Particles, negation and conjunctions. */
  passedOver: string[];
  direction: 'main-first' | 'main-last';
}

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
