import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createReferee } from './game/rules.ts';
import { LegalPositions } from './legal-positions.ts';
import { Referee } from './referee/referee.ts';

// In tenths, so that sums of sides round.
const tenths = (most) => fc.integer({ min: 0, max: most }).map((value) => value / 10);
const side = fc.integer({ min: 1, max: 6 }).map((value) => value / 10);
const GRID = Array.from({ length: 13 }, (_, at) => at / 10);
const layouts = fc
  .tuple(
    fc.constantFrom({ width: 1, height: 1 }, { width: 1.2, height: 0.7 }, 'dynamic'),
    fc.array(fc.record({ x: tenths(9), y: tenths(9), side }), { maxLength: 30, size: 'max' }),
  )
  .map(([container, tries]) => {
    const referee = new Referee(container);
    const squares = tries.filter(({ x, y, side }, index) => !referee.place(index, x, y, side));
    return { container, squares: squares.map((square, index) => ({ ...square, index })) };
  });

test('it agrees with the referee on every position, and has a corner whenever there is room', () => {
  fc.assert(
    fc.property(layouts, side, (layout, side) => {
      const referee = createReferee(layout);
      const positions = new LegalPositions(layout, side);
      const legal = GRID.flatMap((x) => GRID.filter((y) => !referee.judge(x, y, side)).map((y) => [x, y]));
      const found = (by) => GRID.flatMap((x) => GRID.filter((y) => by(x, y) !== undefined).map((y) => [x, y]));
      expect(found((x, y) => positions.allAt(x, [y])[0])).toEqual(legal);
      expect(found((x, y) => positions.mirrored().allAt(y, [x])[0])).toEqual(legal);
      expect(positions.corners().filter(({ x, y }) => referee.judge(x, y, side))).toEqual([]);
      if (legal.length > 0) expect(positions.corners()).not.toEqual([]);
    }),
  );
});
