import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EDGE } from '../lexicon/tags';
import { Lattice } from './lattice';
import { TagPairs } from './tag-pairs';

const TAG_COUNT = 4;
const score = fc.integer({ min: -30, max: 30 }).map((tenths) => tenths / 10);
const column = fc.uniqueArray(fc.tuple(fc.integer({ min: 1, max: TAG_COUNT - 1 }), score), {
  minLength: 1,
  selector: ([tag]) => tag,
});
const pairScores = fc.array(score, { minLength: TAG_COUNT ** 2, maxLength: TAG_COUNT ** 2 });

it('gives the probabilities that summing over every path does', () => {
  const check = fc.property(fc.array(column, { minLength: 1, maxLength: 5 }), pairScores, (columns, scores) => {
    const pairs = new TagPairs();
    pairs.reserve(TAG_COUNT);
    pairs.factors.set(scores.map(Math.exp));
    const lattice = new Lattice();
    lattice.begin(columns.length);
    let paths = [{ tags: [EDGE], score: 0 }];
    for (const candidates of [...columns, [[EDGE, 0]]]) {
      paths = paths.flatMap((path) =>
        candidates.map(([tag, own]) => ({
          tags: [...path.tags, tag],
          score: path.score + own + scores[path.tags.at(-1)! * TAG_COUNT + tag],
        })),
      );
    }
    for (const candidates of columns) {
      for (const [tag, own] of candidates) lattice.add(tag, own);
      lattice.closeColumn();
    }
    lattice.solve(pairs);

    const total = (some: typeof paths): number => some.reduce((sum, path) => sum + Math.exp(path.score), 0);
    columns.forEach((_, position) => {
      const { tags, weights } = lattice.marginal(position);
      const expected = tags.map((tag) => total(paths.filter((path) => path.tags[position + 1] === tag)) / total(paths));
      expect(weights).toEqual(expected.map((probability) => expect.closeTo(probability, 5)));
    });
  });
  fc.assert(check);
});
