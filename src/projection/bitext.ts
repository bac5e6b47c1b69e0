import type { Link, TaggedSentence } from '../corpus/sentence';

/** A sentence in the project's language, and its tagged translation. */
export interface SentencePair {
  forms: readonly string[];
  source: TaggedSentence;
}

export interface ProjectedToken {
  /** Empty for a missed word. */
  tag: string;
  link: Link;
}
