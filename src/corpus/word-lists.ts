export interface DictionaryEntry {
  word: string;
  /** The likeliest tag first. Never empty. */
  tags: string[];
  lemma?: string;
  /** As CoNLL-U writes them: `Case=Nom|Number=Plur`. */
  features?: string;
  gloss?: string;
}

export interface BilingualEntry {
  word: string;
  translations: string[];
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
