import { adviseTurn, playLine } from '@squarena/grid';
import { bruteValue, freePositions, positions } from '@squarena/grid/testing';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { markPositions } from './marks.ts';

test('a position has a dot exactly when a brute force wins from it, and otherwise a cross', () => {
  const seen = new Set();
  fc.assert(
    fc.property(fc.noShrink(positions), fc.nat(), fc.integer({ min: -2, max: 2 }), (position, pick, excess) => {
      const { container, sides, squares } = position;
      const known = new Map();
      const side = sides[pick % sides.length];
      const budget = Math.max(side * side, bruteValue(container, sides, squares, known) + excess);
      const marks = markPositions(adviseTurn(playLine({ ...position, budget }, [], side)[1]));
      const expected = freePositions(container, squares, side).map((at) => {
        const wins = bruteValue(container, sides, [...squares, { ...at, side }], known) >= budget - side * side;
        return `${wins ? 'dot safe' : 'cross danger'} ${at.x} ${at.y}`;
      });
      expect(marks.map(({ kind, tone, shape }) => `${kind} ${tone} ${shape.x} ${shape.y}`).sort()).toEqual(
        expected.sort(),
      );
      for (const { kind } of marks) seen.add(kind);
    }),
    { numRuns: 60 },
  );
  expect(seen.size).toBe(2);
});
