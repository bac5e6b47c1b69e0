import type { Cn2RuleSet } from '../cn2/rules';
import type { Crf } from '../crf/crf';
import type { LayerModel } from '../layers/layer-model';
import type { Network } from '../network/network';
import type { Statistics } from '../statistics';
import { Corrections } from '../methods/corrections';
import { OtherUses } from '../methods/other-uses';
import type { LearnedRules } from '../tagger';

/** Everything that a tagger has learned: what training makes, and what a model file holds. */
export interface Model {
  statistics: Statistics;
  corrections: Corrections;
  otherUses: OtherUses;
  rules: LearnedRules;
  /** For each rule, in the same order, as `packEvidence` gives it. */
  evidence: Record<keyof LearnedRules, Int32Array[]>;
  /** The rules correct the HMM, whatever the method's initial tagger is today: so it was under `blend` in format 1. */
  rulesFollowHmm?: boolean;
  cn2: Cn2RuleSet[];
  crf?: Crf;
  network?: Network;
  /** Absent when only tags are learned. */
  layers?: LayerModel;
}

/** A model that has learned nothing but what the statistics hold. */
export function emptyModel(statistics: Statistics): Model {
  return {
    statistics,
    corrections: new Corrections(statistics),
    otherUses: new OtherUses(statistics.lexicon),
    rules: { lexical: [], contextual: [] },
    evidence: { lexical: [], contextual: [] },
    cn2: [],
  };
}
