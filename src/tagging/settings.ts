import type { MethodName } from './methods/labels';

export const TEMPLATE_GROUPS = ['affixes', 'inside', 'stems', 'pairs', 'tags', 'words'] as const;
/**
 * Lexical: `affixes` (prefix, suffix, both), `inside` (letters, infixes, reduplication), `stems` (adding or removing an
 * affix makes a known word), `pairs` (seen beside a word). Contextual: `tags` (nearby tags only), `words` (the rest).
 */
export type TemplateGroup = (typeof TEMPLATE_GROUPS)[number];

export interface Cn2Settings {
  ordered: boolean;
  starSize: number;
  /** The likelihood-ratio statistic that a rule must reach. */
  significance: number;
  /** Neighbours on each side. */
  window: number;
  /** Whether rules may also look at the word's own form, shape and affixes. */
  wordFeatures: boolean;
}

export interface TaggerSettings {
  method: MethodName;
  /** The lowest score at which a rule is still learned. */
  lexicalThreshold: number;
  contextualThreshold: number;
  affixLength: number;
  templateGroups: TemplateGroup[];
  cn2: Cn2Settings;
}

/** Chosen on the dev files and training folds of the sets in docs/benchmarks.md; CN2's are those of its paper. */
export const DEFAULT_TAGGER_SETTINGS: TaggerSettings = {
  method: 'blend',
  lexicalThreshold: 3,
  contextualThreshold: 3,
  affixLength: 7,
  templateGroups: [...TEMPLATE_GROUPS],
  cn2: { ordered: true, starSize: 1, significance: 10, window: 2, wordFeatures: true },
};
