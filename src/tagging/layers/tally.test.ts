import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Tally, totalOf } from './tally';

it('counts as a Map does, in the same order, whether a key has one value or several', () => {
  const changes = fc.array(fc.tuple(fc.constantFrom('a', 'b', 'c'), fc.constantFrom(-2, -1, 1, 2)));
  const check = fc.property(changes, (steps) => {
    const tally = new Tally<string, string>();
    const plain = new Map<string, number>();
    for (const [value, amount] of steps) {
      const count = (plain.get(value) ?? 0) + amount;
      if (count > 0) plain.set(value, count);
      else plain.delete(value);
      expect(tally.add('key', value, amount)).toBe(count);
      const row = tally.of('key');
      expect([[...row], [...row.keys()], row.size]).toEqual([[...plain], [...plain.keys()], plain.size]);
      expect([row.has('a'), row.get('a'), totalOf(row)]).toEqual([plain.has('a'), plain.get('a'), totalOf(plain)]);
    }
  });
  fc.assert(check);
});
