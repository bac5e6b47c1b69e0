import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { InputError } from '../corpus/problem';
import { madeUpCorpus, setupFor } from '../testing/experiments';
import { compareMethods, compareStages } from './compare';
import { learningCurves } from './curve';
import { evaluate, type Experiment } from './evaluate';
import { foldsOf, type Split } from './splits';

const goal = madeUpCorpus(100);
const FOUR_FOLDS: Split = { kind: 'folds', count: 4, shuffled: false };

function experiment(split: Split, data: Experiment['data'] = { goal }): Experiment {
  return { data, setup: setupFor('lexicon'), split };
}

describe('foldsOf', () => {
  it('scores each sentence once, and never one that the fold has learned', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 20, max: 100 }),
        fc.integer({ min: 2, max: 20 }),
        fc.boolean(),
        (size, count, shuffled) => {
          const part = goal.slice(0, size);
          const folds = foldsOf({ goal: part }, { kind: 'folds', count, shuffled });
          const scored = folds.flatMap((fold) => fold.test);
          expect(scored.toSorted((first, second) => first - second)).toEqual([...part.keys()]);
          expect(scored.every((sentence, at) => sentence === at)).toBe(!shuffled);
          for (const { training, test } of folds) {
            expect(training).toEqual(part.filter((_, index) => !test.includes(index)));
            expect(Math.abs(test.length - size / count)).toBeLessThan(1);
          }
        },
      ),
    );
  });

  it('keeps the last fifth for scoring', () => {
    const [fold] = foldsOf({ goal }, { kind: '80/20', shuffled: false });
    expect(fold).toEqual({ training: goal.slice(0, 80), test: [...goal.keys()].slice(80) });
  });

  it.each<[Split, number, string]>([
    [FOUR_FOLDS, 3, 'at least 4 approved sentences'],
    [FOUR_FOLDS, 10, 'needs 100 tokens to score, and this has 60'],
    [{ kind: 'folds', count: 1, shuffled: false }, 100, 'at least 2'],
    [{ kind: 'held-out' }, 100, 'No held-out text'],
    [{ kind: 'closed' }, 0, 'too little'],
  ])('refuses %j on %i sentences', (split, size, message) => {
    const attempt = () => foldsOf({ goal: goal.slice(0, size) }, split);
    expect(attempt).toThrow(InputError);
    expect(attempt).toThrow(message);
  });
});

describe('evaluate', () => {
  it('finds every verb unknown across folds, but none in a closed corpus, which it labels', () => {
    expect(evaluate(experiment(FOUR_FOLDS)).unknown).toEqual({ correct: 0, total: 100 });
    const closed = evaluate(experiment({ kind: 'closed' }));
    expect(closed.unknown.total).toBe(0);
    expect(closed.label).toMatch(/^Closed corpus/);
    expect(closed.spread).toBeNull();
  });

  it('gives each fold its figure, and their spread', () => {
    const { folds, spread, overall } = evaluate(experiment(FOUR_FOLDS));
    expect(folds.map((fold) => fold.correct)).toEqual([112, 113, 112, 113]);
    expect(overall).toEqual({ correct: 450, total: 600 });
    expect(spread).toMatchObject({ lowest: 112 / 150, highest: 113 / 150 });
    expect(spread?.deviation).toBeCloseTo(Math.sqrt(1 / 3) / 150, 8);
  });

  it('learns from the checked words, as the project’s tagger does', () => {
    const heldOut = new Array(100).fill({ forms: ['zup'], tags: ['V'] });
    const partial = [{ forms: ['we', 'zup'], tags: ['', 'V'] }];
    const accuracies = [{}, { partial }].map(
      (more) => evaluate(experiment({ kind: 'held-out' }, { goal, heldOut, ...more })).accuracy,
    );
    expect(accuracies).toEqual([0, 1]);
  });

  it('points into the held-out sentences', () => {
    const heldOut = madeUpCorpus(120).slice(100);
    const { confusion, tokens } = evaluate(experiment({ kind: 'held-out' }, { goal, heldOut }));
    expect(tokens).toBe(120);
    for (const { expected, sentences, positions } of confusion) {
      sentences.forEach((sentence, at) => expect(heldOut[sentence].tags[positions[at]]).toBe(expected));
    }
  });

  it('reports progress that rises to 1', () => {
    const seen: number[] = [];
    compareMethods(experiment(FOUR_FOLDS), ['lexicon', 'brill'], (fraction) => seen.push(fraction));
    expect(seen).toEqual(seen.toSorted((first, second) => first - second));
    expect(seen.at(-1)).toBe(1);
  });
});

describe('comparisons', () => {
  it('sets methods side by side', () => {
    const rows = compareMethods(experiment(FOUR_FOLDS), ['lexicon', 'hmm-brill']);
    expect(rows.map(({ method, accuracy }) => [method, accuracy])).toEqual([
      ['lexicon', 0.75],
      ['hmm-brill', 1],
    ]);
  });

  it('credits new words to lexical rules, and ambiguous ones to contextual rules', () => {
    const rows = compareStages(experiment(FOUR_FOLDS), 'lexicon');
    expect(rows.map(({ stage, unknown, ambiguous }) => [stage, unknown.correct, ambiguous.correct])).toEqual([
      ['initial', 0, 100],
      ['lexical', 100, 100],
      ['contextual', 0, 150],
      ['both', 100, 150],
    ]);
  });
});

describe('learningCurves', () => {
  it('grows the training text by tenths and scores the same sentences', () => {
    const split: Split = { kind: '80/20', shuffled: false };
    const curves = learningCurves(experiment(split));
    expect(curves.map((curve) => curve.method)).toEqual(['lexicon', 'brill', 'hmm', 'hmm-brill']);
    const { points } = curves[0];
    expect(points.map((point) => point.trainingTokens)).toEqual(points.map((_, step) => 48 * (step + 1)));
    expect(points.at(-1)?.overall).toEqual(evaluate(experiment(split)).overall);
  });

  it('refuses a closed corpus, and too few sentences to divide by ten', () => {
    expect(() => learningCurves(experiment({ kind: 'closed' }))).toThrow('closed corpus');
    const data = { goal: goal.slice(0, 9), heldOut: goal.slice(50) };
    expect(() => learningCurves(experiment({ kind: 'held-out' }, data))).toThrow('at least 10');
  });
});
