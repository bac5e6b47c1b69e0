// Table 1 of Singh, Gupta, Shrivastava and Bhattacharyya (2006): what morphology and learning each contribute.
import { InputError, type Progress } from '../corpus/problem';
import type { TaggerSetup } from '../tagging/tagger';
import { summaryOf, withSettings, type Summary } from './compare';
import { NO_ANSWER } from './confusion';
import { evaluateVariants, type Experiment } from './evaluate';
import { stepProgress } from './progress';
import type { Variant } from './scores';
import { foldsOf, type EvaluationData, type Split } from './splits';

/** In the paper: LLB, LLBD, MD, BL and LB. */
export type Approach = 'look-up' | 'look-up-disambiguated' | 'morphology-alone' | 'most-frequent' | 'learned';

export interface ApproachRow extends Summary {
  approach: Approach;
}

const PAPER_SPLIT: Split = { kind: 'folds', count: 4, shuffled: false };

/** A word that is left with several tags, or none, counts as wrong. */
function soleTag(tags: readonly string[]): string {
  return tags.length === 1 ? tags[0] : NO_ANSWER;
}

const lookUp: Variant = (tagger, forms) => tagger.morphology.lookUp(forms).map(soleTag);
const morphologyAlone: Variant = (tagger, forms) => tagger.morphology.tagAlone(forms).map(soleTag);

/** The five approaches in the paper's order, under its 4-fold contiguous cross-validation. */
export function compareApproaches(data: EvaluationData, setup: TaggerSetup, progress?: Progress): ApproachRow[] {
  const { resources } = setup;
  if (resources.roots.length + resources.affixes.length === 0) {
    throw new InputError('This comparison needs roots or affix rules, and the project has neither.');
  }
  const folds = foldsOf(data, PAPER_SPLIT);
  const experiment: Experiment = { data, setup, split: PAPER_SPLIT };
  const withoutAffixes = { ...experiment, setup: { ...setup, resources: { ...resources, affixes: [] } } };

  const [byLookUp, byMorphology, byFrequency] = evaluateVariants(
    withSettings(experiment, { method: 'lexicon' }),
    { folds, variants: [lookUp, morphologyAlone, undefined] },
    stepProgress(progress, 0, 3),
  );
  const [disambiguated, learned] = [withoutAffixes, experiment].flatMap((each, index) =>
    evaluateVariants(
      withSettings(each, { method: 'cn2' }),
      { folds, variants: [undefined] },
      stepProgress(progress, index + 1, 3),
    ),
  );
  return [
    { approach: 'look-up', ...summaryOf(byLookUp) },
    { approach: 'look-up-disambiguated', ...summaryOf(disambiguated) },
    { approach: 'morphology-alone', ...summaryOf(byMorphology) },
    { approach: 'most-frequent', ...summaryOf(byFrequency) },
    { approach: 'learned', ...summaryOf(learned) },
  ];
}
