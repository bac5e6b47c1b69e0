import { InputError, type Progress } from '../corpus/problem';
import type { MethodName } from '../tagging/methods/labels';
import { withSettings } from './compare';
import { evaluateVariants, type Experiment } from './evaluate';
import { stepProgress } from './progress';
import { foldsOf, shuffled, tokensIn, type Fold } from './splits';
import { sum, type Score, type Tally } from './tally';

const STEPS = 10;

/** Each initial tagger, alone and with rules learned over it. */
const INITIAL_TAGGER_METHODS: readonly MethodName[] = ['lexicon', 'brill', 'hmm', 'hmm-brill'];

export interface CurvePoint {
  /** Of the training sentences: 0.1, 0.2, ... 1. */
  share: number;
  /** The mean over the folds. */
  trainingTokens: number;
  accuracy: Score;
  overall: Tally;
  known: Tally;
  unknown: Tally;
}

export interface Curve {
  method: MethodName;
  points: CurvePoint[];
}

/**
 * Each step holds the one before. The sentences are drawn at random: in text order, the last steps would be nearest in
 * topic to the scored text, and the curve would rise for that reason alone.
 */
function cutDown({ training, test }: Fold, step: number): Fold {
  const kept = new Set(shuffled([...training.keys()]).slice(0, Math.round((training.length * step) / STEPS)));
  return { training: training.filter((_, index) => kept.has(index)), test };
}

/** Accuracy on the same scored sentences as the training text grows by tenths, for the setup's method first. */
export function learningCurves(experiment: Experiment, progress?: Progress): Curve[] {
  if (experiment.split.kind === 'closed') {
    throw new InputError('A learning curve needs sentences that the tagger has not learned, so not a closed corpus.');
  }
  const folds = foldsOf(experiment.data, experiment.split);
  const fewest = Math.min(...folds.map((fold) => fold.training.length));
  if (fewest < STEPS) {
    throw new InputError(`A learning curve needs at least ${STEPS} approved sentences to learn from, not ${fewest}.`);
  }
  const methods = [...new Set([experiment.setup.settings.method, ...INITIAL_TAGGER_METHODS])];
  return methods.map((method, methodIndex) => {
    const points = Array.from({ length: STEPS }, (_, index): CurvePoint => {
      const parts = folds.map((fold) => cutDown(fold, index + 1));
      const report = stepProgress(progress, methodIndex * STEPS + index, methods.length * STEPS);
      const plan = { folds: parts, variants: [undefined] };
      const [{ accuracy, overall, known, unknown }] = evaluateVariants(
        withSettings(experiment, { method }),
        plan,
        report,
      );
      const trainingTokens = Math.round(sum(parts.map((part) => tokensIn(part.training))) / parts.length);
      return { share: (index + 1) / STEPS, trainingTokens, accuracy, overall, known, unknown };
    });
    return { method, points };
  });
}
