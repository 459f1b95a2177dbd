import { createReferee, UNIT_SQUARE } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ARROWS, Snapper } from './snap.ts';

const LAYOUT = {
  container: UNIT_SQUARE,
  squares: [
    { index: 0, x: 0, y: 0, side: 0.4 },
    { index: 1, x: 0.7, y: 0.5, side: 0.3 },
  ],
};
const snapper = new Snapper(LAYOUT, 0.25, false);

test('wherever a player points, the square rests at a legal position', () => {
  const coordinate = fc.double({ min: -1, max: 2, noNaN: true });
  fc.assert(
    fc.property(coordinate, coordinate, fc.constantFrom(0, 0.03), (x, y, magnet) => {
      const found = snapper.nearest({ x, y }, magnet);
      expect(createReferee(LAYOUT).judge(found.x, found.y, 0.25)).toBe(null);
    }),
  );
});

test('an edge within the magnet attracts, and one beyond it does not', () => {
  expect(snapper.nearest({ x: 0.41, y: 0.01 }, 0.02)).toEqual({ x: 0.4, y: 0 });
  expect(snapper.nearest({ x: 0.55, y: 0.06 }, 0.02)).toEqual({ x: 0.55, y: 0.06 });
});

test('a square with no room rests nowhere', () => {
  expect(new Snapper(LAYOUT, 0.61, false).nearest({ x: 0, y: 0 }, 0)).toBe(null);
});

test('an arrow hops to the next stop, and not past a wall', () => {
  expect(snapper.hop({ x: 0, y: 0.4 }, 'y', 1)).toEqual({ x: 0, y: 0.5 });
  expect(snapper.hop({ x: 0.75, y: 0 }, 'x', 1)).toBe(null);
});

test('on a grid, the pointer and the arrows lead only to legal whole positions, also beside a square off the grid', () => {
  const layout = { container: { width: 7, height: 7 }, squares: [{ index: 0, x: 2.5, y: 1.5, side: 2 }] };
  const grid = new Snapper(layout, 2, true);
  const coordinate = fc.double({ min: -2, max: 9, noNaN: true });
  fc.assert(
    fc.property(coordinate, coordinate, fc.constantFrom(...Object.values(ARROWS)), (x, y, arrow) => {
      const found = grid.nearest({ x, y }, 0.3);
      for (const at of [found, grid.hop(found, ...arrow) ?? found])
        expect([at.x % 1, at.y % 1, createReferee(layout).judge(at.x, at.y, 2)]).toEqual([0, 0, null]);
    }),
  );
  expect(grid.nearest({ x: 4.6, y: 4.2 }, 0.3)).toEqual({ x: 5, y: 4 });
});
