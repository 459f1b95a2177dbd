import fc from 'fast-check';
import { expect, test } from 'vitest';
import { findUncovered } from './cover.ts';

test('names the cell that a scan of all cells finds first', () => {
  const box = fc.record({
    x: fc.integer({ min: -3, max: 5 }),
    y: fc.integer({ min: -3, max: 5 }),
    side: fc.integer({ min: 1, max: 7 }),
  });
  let covers = 0;
  fc.assert(
    fc.property(fc.array(box, { maxLength: 40, size: 'max' }), (squares) => {
      const cells = Array.from({ length: 30 }, (_, cell) => ({ x: cell % 6, y: Math.floor(cell / 6) }));
      const bare = cells.find(
        ({ x, y }) => !squares.some((s) => x >= s.x && x < s.x + s.side && y >= s.y && y < s.y + s.side),
      );
      const boxes = squares.map(({ x, y, side }) => ({ x, y, width: side, height: side }));
      expect(findUncovered({ width: 6, height: 5 }, boxes)).toEqual(bare ?? null);
      if (!bare) covers++;
    }),
  );
  expect(covers).toBeGreaterThan(30);
});

test.each([
  [2 ** -42, null],
  [2 ** -41, { x: 0.5, y: 0 }],
])('a crack of %d leaves %j bare', (crack, bare) => {
  const halves = [0, 0.5 + crack].map((x) => ({ x, y: 0, width: 0.5, height: 1 }));
  expect(findUncovered({ width: 1, height: 1 }, halves)).toEqual(bare);
});
