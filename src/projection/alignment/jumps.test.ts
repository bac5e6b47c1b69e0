import fc from 'fast-check';
import { expect, it } from 'vitest';
import { JumpModel } from './jumps';

const UNLINKED_ODDS = 0.3;

/** The chance of each link under `preferShortJumps`, by listing every way to link the words. */
function byListing(odds: number[], steps: number, states: number): number[] {
  const jump = (from: number, to: number) => 0.5 / states + (Math.abs(to - from) <= 3 ? 0.5 / 7 : 0);
  const allStates = [...Array(states).keys()];
  let paths = allStates.map((last) => ({ last, weight: 1, cells: new Array<number>() }));
  for (let step = 0; step < steps; step++) {
    paths = paths.flatMap(({ last, weight, cells }) => [
      { last, weight: weight * UNLINKED_ODDS, cells },
      ...allStates.map((state) => {
        const cell = step * states + state;
        return { last: state, weight: weight * jump(last, state) * odds[cell], cells: [...cells, cell] };
      }),
    ]);
  }
  const weightOf = (some: typeof paths) => some.reduce((sum, path) => sum + path.weight, 0);
  return odds.map((_, cell) => weightOf(paths.filter((path) => path.cells.includes(cell))) / weightOf(paths));
}

it('finds the chances of links that listing every alignment does', () => {
  const manyOdds = fc.array(fc.integer({ min: 0, max: 50 }), { minLength: 18, maxLength: 18 });
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 6 }), manyOdds, (steps, states, numbers) => {
      const odds = numbers.slice(0, steps * states);
      const cells = Float64Array.from(odds);
      const model = new JumpModel();
      model.preferShortJumps();
      model.infer({ steps, states, stepStride: states, stateStride: 1 }, cells);
      byListing(odds, steps, states).forEach((chance, cell) => expect(cells[cell]).toBeCloseTo(chance, 9));
    }),
  );
});
