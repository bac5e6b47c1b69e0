import type { TaggedSentence } from '../../src/corpus/sentence';
import { METHOD_NAMES } from '../../src/tagging/methods/labels';
import type { Tagger } from '../../src/tagging/tagger';
import { trainTagger } from '../../src/tagging/train';
import { percent, printTable } from '../gold';
import { accuracyOf, mean, readPart, SET_APART, setupFor } from './sets';

const CONFIDENCE_BINS = 10;

/** The expected calibration error, and the share of the errors that lie in the least confident fifth of the tokens. */
function confidenceFigures(tagger: Tagger, test: readonly TaggedSentence[]): number[] {
  const tokens = test
    .flatMap(({ forms, tags }) =>
      tagger.suggest({ forms }).map(({ tag, confidence }, at) => ({ confidence, isRight: tag === tags[at] })),
    )
    .sort((one, other) => one.confidence - other.confidence);
  const gaps = new Array<number>(CONFIDENCE_BINS).fill(0);
  for (const { confidence, isRight } of tokens) {
    gaps[Math.min(CONFIDENCE_BINS - 1, Math.floor(confidence * CONFIDENCE_BINS))] += confidence - Number(isRight);
  }
  const errorsIn = (count: number): number => tokens.slice(0, count).filter(({ isRight }) => !isRight).length;
  const calibrationError = gaps.reduce((sum, gap) => sum + Math.abs(gap), 0) / tokens.length;
  return [calibrationError, errorsIn(tokens.length / 5) / errorsIn(tokens.length)];
}

export async function printAccuracy(sets: readonly string[]): Promise<void> {
  const figures = new Map<string, number[]>();
  for (const set of sets) {
    const [goal, test] = [await readPart(set, 'train'), await readPart(set, 'test')];
    const taggers = METHOD_NAMES.map((method) => trainTagger({ goal }, setupFor(goal, method)));
    const ofBlend = confidenceFigures(taggers[METHOD_NAMES.indexOf('blend')], test);
    figures.set(set, [...taggers.map((tagger) => accuracyOf(tagger, test)), ...ofBlend]);
  }
  const alike = [...figures].filter(([set]) => !SET_APART.includes(set));
  const apart = [...figures].filter(([set]) => SET_APART.includes(set));
  const row = ([set, shares]: [string, number[]]): string[] => [set, ...shares.map(percent)];
  const means = alike.at(0)?.[1].map((_, column) => (100 * mean(alike.map(([, shares]) => shares[column]))).toFixed(2));
  printTable('Accuracy, %, and the confidence of blend', [
    ['set', ...METHOD_NAMES, 'calibration error', 'errors in least sure fifth'],
    ...alike.map(row),
    ...(means ? [[`mean of ${alike.length}`, ...means]] : []),
    ...apart.map(row),
  ]);
}
