import { createReferee, UNIT_SQUARE } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findPositions, hop, snap } from './snap.ts';

const LAYOUT = {
  container: UNIT_SQUARE,
  squares: [
    { index: 0, x: 0, y: 0, side: 0.4 },
    { index: 1, x: 0.7, y: 0.5, side: 0.3 },
  ],
};
const positions = findPositions(LAYOUT, 0.25);

test('wherever a player points, the square rests at a legal position', () => {
  const coordinate = fc.double({ min: -1, max: 2, noNaN: true });
  fc.assert(
    fc.property(coordinate, coordinate, fc.constantFrom(0, 0.03), (x, y, magnet) => {
      const found = snap(positions, { x, y }, magnet);
      expect(createReferee(LAYOUT).judge(found.x, found.y, 0.25)).toBe(null);
    }),
  );
});

test('an edge within the magnet attracts, and one beyond it does not', () => {
  expect(snap(positions, { x: 0.41, y: 0.01 }, 0.02)).toEqual({ x: 0.4, y: 0 });
  expect(snap(positions, { x: 0.55, y: 0.06 }, 0.02)).toEqual({ x: 0.55, y: 0.06 });
});

test('a square with no room rests nowhere', () => {
  expect(snap(findPositions(LAYOUT, 0.61), { x: 0, y: 0 }, 0)).toBe(null);
});

test('an arrow hops to the next stop, and not past a wall', () => {
  expect(hop(positions, { x: 0, y: 0.4 }, 'y', 1)).toEqual({ x: 0, y: 0.5 });
  expect(hop(positions, { x: 0.75, y: 0 }, 'x', 1)).toBe(null);
});
