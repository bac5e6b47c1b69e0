import fc from 'fast-check';
import { expect, it } from 'vitest';
import { EDGE, Tags } from '../lexicon/tags';
import { weightOf, type Distribution } from '../tables/distribution';
import { Decoder } from './decoder';
import { Transitions } from './transitions';

const tag = fc.integer({ min: 1, max: 3 });
const column = fc
  .uniqueArray(fc.tuple(tag, fc.integer({ min: 3, max: 10 })), { minLength: 1, selector: ([id]) => id })
  .map((entries): Distribution => ({
    tags: entries.map(([id]) => id),
    weights: entries.map(([, weight]) => weight / 10),
  }));

function allPaths(columns: readonly Distribution[]): number[][] {
  return columns.reduce<number[][]>(
    (paths, { tags }) => paths.flatMap((path) => tags.map((id) => [...path, id])),
    [[]],
  );
}

it('agrees with trying every path', () => {
  const check = fc.property(
    fc.array(fc.array(tag), { maxLength: 6 }),
    fc.array(column, { maxLength: 5 }),
    (corpus, columns) => {
      const transitions = new Transitions(new Tags(['A', 'B', 'C']));
      for (const tags of corpus) transitions.addSentence(tags, 1);
      const decoder = new Decoder(transitions);
      const best = decoder.bestPath(columns);
      const scoreOf = (path: number[]): number =>
        [...path, EDGE].reduce((product, id, at) => {
          const emission = at < path.length ? weightOf(columns[at], id) : 1;
          return product * emission * transitions.after(path[at - 2] ?? EDGE, path[at - 1] ?? EDGE)[id];
        }, 1);
      const total = (paths: number[][]): number => paths.reduce((sum, path) => sum + scoreOf(path), 0);
      const paths = allPaths(columns);

      expect(scoreOf(best) / Math.max(...paths.map(scoreOf))).toBeCloseTo(1, 9);
      decoder.marginals(columns).forEach(({ tags, weights }, position) => {
        tags.forEach((id, at) => {
          expect(weights[at]).toBeCloseTo(total(paths.filter((path) => path[position] === id)) / total(paths), 2);
        });
      });
    },
  );
  fc.assert(check);
});
