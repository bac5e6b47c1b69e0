import type { Progress } from '../corpus/problem';
import type { TaggerSetup } from '../tagging/tagger';
import { stepProgress } from './progress';
import { Scorer, type Scores, type Variant } from './scores';
import {
  describeSplit,
  foldsOf,
  scoredSentences,
  tokensIn,
  type EvaluationData,
  type Fold,
  type Split,
} from './splits';
import { accuracyOf, sum, type Score, type Tally } from './tally';
import { trainFold } from './train-fold';

export interface Experiment {
  data: EvaluationData;
  setup: TaggerSetup;
  split: Split;
}

interface FoldResult extends Tally {
  accuracy: Score;
  trainingTokens: number;
  trainMilliseconds: number;
  lexicalRules: number;
  contextualRules: number;
}

interface Spread {
  mean: number;
  /** The sample standard deviation. */
  deviation: number;
  lowest: number;
  highest: number;
}

/** The scores are pooled over the folds. Their places refer to `heldOut` under that split, and otherwise to `goal`. */
export interface Evaluation extends Scores {
  split: Split;
  /** The split in words, which warns of a closed corpus. */
  label: string;
  folds: FoldResult[];
  /** Of the folds' accuracies; `null` when there is only one. */
  spread: Spread | null;
  trainMilliseconds: number;
}

function spreadOf(folds: readonly FoldResult[]): Spread | null {
  const accuracies = folds.flatMap((fold) => fold.accuracy ?? []);
  if (accuracies.length < 2) return null;
  const mean = sum(accuracies) / accuracies.length;
  const deviation = Math.sqrt(sum(accuracies.map((each) => (each - mean) ** 2)) / (accuracies.length - 1));
  return { mean, deviation, lowest: Math.min(...accuracies), highest: Math.max(...accuracies) };
}

/**
 * Trains once for each fold, and gives an evaluation for each variant; `undefined` is the tagger as it is. The caller
 * makes the folds from the experiment's split, and may cut them down.
 */
export function evaluateVariants(
  { data, setup, split }: Experiment,
  { folds, variants }: { folds: readonly Fold[]; variants: readonly (Variant | undefined)[] },
  progress?: Progress,
): Evaluation[] {
  const scored = scoredSentences(data, split);
  const runs = variants.map((variant) => ({ scorer: new Scorer(variant), results: new Array<FoldResult>() }));
  folds.forEach(({ training, test }, index) => {
    const start = performance.now();
    const report = stepProgress(progress, index, folds.length);
    const tagger = trainFold(data, training, setup, report);
    const trained = {
      trainMilliseconds: performance.now() - start,
      trainingTokens: tokensIn(training),
      lexicalRules: tagger.rules.lexical.length,
      contextualRules: tagger.rules.contextual.length,
    };
    for (const { scorer, results } of runs) {
      const before = { ...scorer.overall };
      for (const sentence of test) scorer.add(tagger, scored[sentence], sentence);
      const tally = { correct: scorer.overall.correct - before.correct, total: scorer.overall.total - before.total };
      results.push({ ...tally, accuracy: accuracyOf(tally), ...trained });
    }
  });
  progress?.(1);
  return runs.map(({ scorer, results }) => ({
    ...scorer.scores(),
    split,
    label: describeSplit(split),
    folds: results,
    spread: spreadOf(results),
    trainMilliseconds: sum(results.map((fold) => fold.trainMilliseconds)),
  }));
}

/** Trains and scores the setup's method. Throws an InputError when there is too little data. */
export function evaluate(experiment: Experiment, progress?: Progress): Evaluation {
  const folds = foldsOf(experiment.data, experiment.split);
  return evaluateVariants(experiment, { folds, variants: [undefined] }, progress)[0];
}
