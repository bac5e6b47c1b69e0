import type { Cn2RuleSet } from '../cn2/rules';
import type { Crf } from '../crf/crf';
import type { Knowledge } from '../knowledge';
import type { Corrections } from '../methods/corrections';
import type { Impressions } from '../methods/impressions';
import type { LearnedRules, RuleEvidence } from '../tagger';

/** Everything that a tagger has learned: what training makes, and what a model file holds. */
export interface Model {
  knowledge: Knowledge;
  corrections: Corrections;
  impressions: Impressions;
  rules: LearnedRules;
  /** For each rule, in the same order. */
  evidence: Record<keyof LearnedRules, RuleEvidence[][]>;
  cn2: Cn2RuleSet[];
  crf?: Crf;
}
