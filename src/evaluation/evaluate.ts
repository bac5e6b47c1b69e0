import type { Progress } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import type { TaggerSetup } from '../tagging/tagger';
import { trainTagger } from '../tagging/train';
import { stepProgress } from './progress';
import { Scorer, type Scores } from './scores';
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

export interface Experiment {
  data: EvaluationData;
  setup: TaggerSetup;
  split: Split;
}

export interface FoldResult extends Tally {
  accuracy: Score;
  trainingTokens: number;
  trainMilliseconds: number;
  lexicalRules: number;
  contextualRules: number;
}

export interface Spread {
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

/** Evaluates on folds that the caller has made from the experiment's split, and may have cut down. */
export function evaluateFolds(
  { data, setup, split }: Experiment,
  folds: readonly Fold[],
  progress?: Progress,
): Evaluation {
  const scored: readonly TaggedSentence[] = scoredSentences(data, split);
  const scorer = new Scorer();
  const results = folds.map(({ training, test }, index): FoldResult => {
    const start = performance.now();
    const report = stepProgress(progress, index, folds.length);
    const tagger = trainTagger({ goal: training, untagged: data.untagged }, setup, report);
    const trainMilliseconds = performance.now() - start;

    const before = { ...scorer.overall };
    for (const sentence of test) scorer.add(tagger, scored[sentence], sentence);
    const tally = { correct: scorer.overall.correct - before.correct, total: scorer.overall.total - before.total };
    return {
      ...tally,
      accuracy: accuracyOf(tally),
      trainingTokens: tokensIn(training),
      trainMilliseconds,
      lexicalRules: tagger.rules.lexical.length,
      contextualRules: tagger.rules.contextual.length,
    };
  });
  progress?.(1);
  return {
    ...scorer.scores(),
    split,
    label: describeSplit(split),
    folds: results,
    spread: spreadOf(results),
    trainMilliseconds: sum(results.map((fold) => fold.trainMilliseconds)),
  };
}

/** Trains and scores the setup's method. Throws an InputError when there is too little data. */
export function evaluate(experiment: Experiment, progress?: Progress): Evaluation {
  return evaluateFolds(experiment, foldsOf(experiment.data, experiment.split), progress);
}
