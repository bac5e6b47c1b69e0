import { expect, it } from 'vitest';
import { setupFor } from '../../testing/experiments';
import { NO_TAG } from '../lexicon/tags';
import { Statistics } from '../statistics';
import { Arena } from '../tables/arena';
import { certainty, weightOf } from '../tables/distribution';
import { Random } from '../tables/random';
import { Crf } from './crf';

const [A, B] = [1, 2];
const EITHER = { tags: [A, B], weights: [0.6, 0.4] };

function trainedOn(columns, gold: number[]) {
  const statistics = new Statistics(setupFor('blend'), { tagNames: ['A', 'B'] });
  const crf = new Crf(statistics, 2 ** 12);
  const hmm = { words: statistics.vocabulary.sentence(['x', 'y']), columns, marginals: columns, path: [A, A] };
  const random = new Random(0);
  for (let step = 0; step < 5; step++) crf.train(crf.prepare(hmm, gold), random);
  return { crf, chancesOfB: crf.marginals(hmm).map((belief) => weightOf(belief, B)) };
}

it('learns a checked word, and nothing of the HMM’s guess for the word beside it', () => {
  expect(trainedOn([certainty(A), EITHER], [A, NO_TAG]).chancesOfB).toEqual([0, 0.5]);
  const [checked, unchecked] = trainedOn([EITHER, EITHER], [B, NO_TAG]).chancesOfB;
  expect(checked).toBeGreaterThan(0.9);
  expect(unchecked).toBeGreaterThanOrEqual(0.5);
});

it('learns which tag follows which', () => {
  const { factors, stride } = trainedOn([EITHER, EITHER], [B, A]).crf.pairs;
  expect(factors[B * stride + A]).toBeGreaterThan(1);
  expect(factors[A * stride + B]).toBeLessThan(1);
});

it('learns the same whether an example keeps its features or writes them anew', () => {
  const [anew, kept] = [false, true].map((keepsFeatures) => {
    const statistics = new Statistics(setupFor('blend'), { tagNames: ['A', 'B'] });
    const crf = new Crf(statistics, 2 ** 12);
    const arena = new Arena();
    const columns = [EITHER, certainty(A), EITHER];
    const examples = ['Zumba ko milaki', 'ko Milaki zumbani'].map((line) => {
      const words = statistics.vocabulary.sentence(line.split(' '));
      const example = crf.prepare({ words, columns, marginals: columns, path: [A, A, A] }, [B, A, A], arena);
      return keepsFeatures ? crf.withFeatures(example, arena) : example;
    });
    const random = new Random(0);
    for (const example of [...examples, ...examples]) crf.train(example, random);
    return crf.weights.values;
  });
  expect(anew.some((weight) => weight !== 0)).toBe(true);
  expect(kept).toEqual(anew);
});
