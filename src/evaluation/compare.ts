import type { Progress } from '../corpus/problem';
import type { Method, TaggerSettings, TemplateGroup } from '../corpus/settings';
import { evaluate, type Evaluation, type Experiment } from './evaluate';
import { stepProgress } from './progress';

/** One row of a table: an evaluation without the tokens behind it. */
export type Summary = Omit<Evaluation, 'confusion'>;

export interface MethodRow extends Summary {
  method: Method;
}

const STAGES = ['initial', 'lexical', 'contextual', 'both'] as const;
/** The initial tagger alone, with lexical rules, with contextual rules, and with both. */
export type Stage = (typeof STAGES)[number];

export interface StageRow extends Summary {
  stage: Stage;
}

const CONTEXTUAL_GROUPS: readonly TemplateGroup[] = ['tags', 'words'];

export function withSettings(experiment: Experiment, change: Partial<TaggerSettings>): Experiment {
  const { setup } = experiment;
  return { ...experiment, setup: { ...setup, settings: { ...setup.settings, ...change } } };
}

function summarise(experiment: Experiment, progress: Progress): Summary {
  const summary: Summary & Partial<Evaluation> = evaluate(experiment, progress);
  delete summary.confusion;
  return summary;
}

/** The methods side by side, on the very same folds. */
export function compareMethods(experiment: Experiment, methods: readonly Method[], progress?: Progress): MethodRow[] {
  return methods.map((method, index) => ({
    method,
    ...summarise(withSettings(experiment, { method }), stepProgress(progress, index, methods.length)),
  }));
}

function stageSettings(stage: Stage, initial: 'lexicon' | 'hmm', groups: TemplateGroup[]): Partial<TaggerSettings> {
  if (stage === 'initial') return { method: initial };
  const templateGroups = groups.filter(
    (group) => stage === 'both' || CONTEXTUAL_GROUPS.includes(group) === (stage === 'contextual'),
  );
  return { method: initial === 'hmm' ? 'hmm-brill' : 'brill', templateGroups };
}

/**
 * What each kind of learned rule adds to an initial tagger. Every row is trained by itself, because contextual rules
 * that were learned after lexical ones expect their corrections, and would look worse than they are without them.
 */
export function compareStages(experiment: Experiment, initial: 'lexicon' | 'hmm', progress?: Progress): StageRow[] {
  return STAGES.map((stage, index) => {
    const settings = stageSettings(stage, initial, experiment.setup.settings.templateGroups);
    return { stage, ...summarise(withSettings(experiment, settings), stepProgress(progress, index, STAGES.length)) };
  });
}
