import type { Progress } from '../corpus/problem';
import type { TaggerSettings } from '../tagging/settings';
import type { MethodName } from '../tagging/methods/labels';
import type { Stages } from '../tagging/tagger';
import { evaluate, evaluateVariants, type Evaluation, type Experiment } from './evaluate';
import { stepProgress } from './progress';
import type { Variant } from './scores';
import { foldsOf } from './splits';

/** One row of a table: an evaluation without the tokens behind it. */
export type Summary = Omit<Evaluation, 'confusion'>;

export interface MethodRow extends Summary {
  method: MethodName;
}

/** The initial tagger alone, with lexical rules, with contextual rules, and with both. */
export type Stage = 'initial' | 'lexical' | 'contextual' | 'both';

export interface StageRow extends Summary {
  stage: Stage;
}

const STAGES: readonly (Stages & { stage: Stage })[] = [
  { stage: 'initial', lexical: false, contextual: false },
  { stage: 'lexical', lexical: true, contextual: false },
  { stage: 'contextual', lexical: false, contextual: true },
  { stage: 'both', lexical: true, contextual: true },
];

export function withSettings(experiment: Experiment, change: Partial<TaggerSettings>): Experiment {
  const { setup } = experiment;
  return { ...experiment, setup: { ...setup, settings: { ...setup.settings, ...change } } };
}

export function summaryOf(evaluation: Evaluation): Summary {
  const summary: Summary & Partial<Evaluation> = { ...evaluation };
  delete summary.confusion;
  return summary;
}

/** The methods side by side, on the very same folds. */
export function compareMethods(
  experiment: Experiment,
  methods: readonly MethodName[],
  progress?: Progress,
): MethodRow[] {
  return methods.map((method, index) => {
    const evaluation = evaluate(withSettings(experiment, { method }), stepProgress(progress, index, methods.length));
    return { method, ...summaryOf(evaluation) };
  });
}

/** What each list of learned rules adds to an initial tagger. The rows share one training, and leave own rules out. */
export function compareStages(experiment: Experiment, initial: 'lexicon' | 'hmm', progress?: Progress): StageRow[] {
  const withRules = withSettings(experiment, { method: initial === 'hmm' ? 'hmm-brill' : 'brill' });
  const folds = foldsOf(experiment.data, experiment.split);
  const variants = STAGES.map(
    (stages): Variant =>
      (tagger, forms) =>
        tagger.tagInStages({ forms }, stages),
  );
  return evaluateVariants(withRules, { folds, variants }, progress).map((evaluation, index) => ({
    stage: STAGES[index].stage,
    ...summaryOf(evaluation),
  }));
}
