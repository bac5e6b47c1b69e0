import { InputError } from '../corpus/problem';
import type { TaggedSentence } from '../corpus/sentence';
import { Random } from '../tagging/tables/random';
import type { TrainingData } from '../tagging/tagger';
import { sum } from './tally';

/** Below this, one token moves a score by more than a point. */
const FEWEST_TOKENS = 100;
const TRAINING_SHARE = 0.8;
const SHUFFLE_SEED = 4747;

export interface EvaluationData extends TrainingData {
  /** The approved sentences of the held-out texts. */
  heldOut?: readonly TaggedSentence[];
}

/** What is learned from and what is scored. Only `closed` scores sentences that the tagger has learned. */
export type Split =
  | { kind: 'held-out' }
  | { kind: '80/20'; shuffled: boolean }
  | { kind: 'folds'; count: number; shuffled: boolean }
  | { kind: 'closed' };

export interface Fold {
  training: TaggedSentence[];
  /** Indexes into `scoredSentences`, rising. */
  test: number[];
}

export function tokensIn(sentences: readonly TaggedSentence[]): number {
  return sum(sentences.map((sentence) => sentence.forms.length));
}

/** The list that the places in a result refer to. */
export function scoredSentences(data: EvaluationData, split: Split): readonly TaggedSentence[] {
  return split.kind === 'held-out' ? (data.heldOut ?? []) : data.goal;
}

/** The same order on every run, so that a figure can be reproduced. */
export function shuffled<Item>(items: readonly Item[]): Item[] {
  const result = [...items];
  new Random(SHUFFLE_SEED).shuffle(result);
  return result;
}

function testSets({ goal, heldOut = [] }: EvaluationData, split: Split): number[][] {
  if (split.kind === 'held-out') return [[...heldOut.keys()]];
  if (split.kind === 'closed') return [[...goal.keys()]];
  const order = split.shuffled ? shuffled([...goal.keys()]) : [...goal.keys()];
  if (split.kind === '80/20') return [order.slice(Math.floor(order.length * TRAINING_SHARE))];

  const { count } = split;
  if (!Number.isInteger(count) || count < 2) throw new InputError('Cross-validation needs at least 2 whole folds.');
  if (goal.length < count) {
    throw new InputError(`${count} folds need at least ${count} approved sentences, not ${goal.length}.`);
  }
  const edge = (fold: number): number => Math.floor((order.length * fold) / count);
  return Array.from({ length: count }, (_, fold) => order.slice(edge(fold), edge(fold + 1)));
}

/** Throws an InputError, which says what is lacking, rather than let a misleading figure be computed. */
export function foldsOf(data: EvaluationData, split: Split): Fold[] {
  const scored = scoredSentences(data, split);
  if (split.kind === 'held-out' && scored.length === 0) {
    throw new InputError('No held-out text has approved sentences, so there is nothing to score.');
  }
  const sets = testSets(data, split);
  const tokens = tokensIn(sets.flat().map((index) => scored[index]));
  if (tokens < FEWEST_TOKENS) {
    throw new InputError(
      `There is too little approved text: a fair figure needs ${FEWEST_TOKENS} tokens to score, and this has ${tokens}.`,
    );
  }
  const learnsEverything = split.kind === 'held-out' || split.kind === 'closed';
  return sets.map((test) => {
    const leftOut = new Set(learnsEverything ? [] : test);
    const training = data.goal.filter((_, index) => !leftOut.has(index));
    if (training.length === 0 && !learnsEverything) {
      throw new InputError('One approved sentence cannot be divided into a part to learn from and a part to score.');
    }
    return { training, test: test.sort((first, second) => first - second) };
  });
}

/** What a table of figures must say about itself. */
export function describeSplit(split: Split): string {
  switch (split.kind) {
    case 'held-out':
      return 'Held-out texts';
    case '80/20':
      return split.shuffled
        ? 'Trained on a random 80%, scored on the rest'
        : 'Trained on the first 80%, scored on the rest';
    case 'folds':
      return `${split.count}-fold cross-validation, ${split.shuffled ? 'shuffled' : 'contiguous'}`;
    case 'closed':
      return 'Closed corpus: scored on the sentences it was trained on, so higher than on new text';
  }
}
