import type { TagCount } from '../lexicon/tags';

export const ATTRIBUTE_KINDS = ['tag', 'group', 'commonest', 'word', 'casing', 'suffix', 'prefix'] as const;

export interface Attribute {
  kind: (typeof ATTRIBUTE_KINDS)[number];
  /** A neighbour's offset for `tag`, a length for an affix, and otherwise 0. */
  extent: number;
}

export interface Cn2Test extends Attribute {
  /** `null` is the edge of the sentence for `tag`, and otherwise means that the word has no such thing. */
  value: string | null;
}

export interface Cn2Rule {
  /** All must hold. A set may end with a rule that has none, for the words that no other rule covers. */
  tests: Cn2Test[];
  tag: string;
  /** The right tags of the training tokens that it covered, commonest first. */
  counts: TagCount[];
  /** A few of those that it tags rightly; `sentence` is an index in the goal corpus as it was given for training. */
  examples: { sentence: number; position: number }[];
}

export interface Cn2RuleSet {
  /** The tags that its words can have; none for unknown words. */
  scheme: string[];
  rules: Cn2Rule[];
}

interface WordedCn2Rule extends Cn2Rule {
  wording: string;
  /** How many training tokens it covered, and how many of them it tags rightly. */
  covered: number;
  right: number;
}

export interface WordedCn2RuleSet {
  scheme: string[];
  /** Such as "noun or verb". */
  title: string;
  rules: WordedCn2Rule[];
}
