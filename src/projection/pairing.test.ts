import fc from 'fast-check';
import { expect, it } from 'vitest';
import { outOfStep } from './pairing';

const lengths = Array.from({ length: 60 }, (_, line) => 20 + ((line * 67) % 150));
const target = lengths.map((length) => 'x'.repeat(Math.round(length / 3)));
const source = lengths.map((length, line) => 'x'.repeat(length + (line % 5)));

it('finds nothing in texts that keep in step, however terse one script is', () => {
  expect(outOfStep(target, source)).toEqual([]);
});

it('finds a line with no translation', () => {
  expect(outOfStep(target, source.toSpliced(31, 1))).toEqual([
    { target: 31, source: 31, targetLines: 1, sourceLines: 0 },
  ]);
});

it('finds two lines that translate one', () => {
  const joined = target.toSpliced(10, 2, target[10] + target[11]);
  expect(outOfStep(joined, source)).toEqual([{ target: 10, source: 10, targetLines: 1, sourceLines: 2 }]);
});

it('always accounts for the difference in line counts', () => {
  const lines = fc.array(fc.string(), { minLength: 1, maxLength: 80, size: 'max' });
  fc.assert(
    fc.property(lines, lines, (first, second) => {
      const surplus = outOfStep(first, second).reduce((sum, group) => sum + group.targetLines - group.sourceLines, 0);
      expect(surplus).toBe(first.length - second.length);
    }),
  );
});
