import { overlaps, seededRandom, verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillWhitespace, glueRectangle, MAX_MOSER_AREA, MIN_MOSER_AREA, moserBound } from './index.ts';

const unit = fc.integer({ min: 0, max: 1e6 }).map((step) => step / 1e6);
const areaOf = (sides) => sides.reduce((area, side) => area + side * side, 0);

function refereed(packing) {
  expect(verifyPacking(packing).legal).toBe(true);
  return packing;
}

test('each square takes the least position that trying every cell finds, or has none', () => {
  const cell = fc.nat(11);
  const side = fc.integer({ min: 1, max: 5 });
  fc.assert(
    fc.property(fc.array(fc.record({ x: cell, y: cell, side })), fc.array(side, { maxLength: 25 }), (given, sides) => {
      const board = [];
      const isFree = (square) =>
        square.x + square.side <= 14 && square.y + square.side <= 12 && !board.some((old) => overlaps(old, square, 0));
      for (const square of given) if (isFree(square)) board.push({ ...square, index: board.length });
      const filled = refereed(fillWhitespace({ container: { width: 14, height: 12 }, squares: [...board] }, sides));
      for (const side of sides.toSorted((a, b) => b - a)) {
        const cells = Array.from({ length: 14 * 12 }, (_, at) => ({ x: Math.floor(at / 12), y: at % 12, side }));
        board.push(...cells.filter(isFree).slice(0, 1));
      }
      expect(filled.squares).toMatchObject(board);
    }),
    { numRuns: 150 },
  );
});

test('what meets Lemma 2.8 goes into the whitespace, even when that is spread thinly', () => {
  fc.assert(
    fc.property(unit, unit, unit, fc.nat(), (areaPart, widthPart, spread, seed) => {
      const random = seededRandom(seed);
      const area = MIN_MOSER_AREA + areaPart * (MAX_MOSER_AREA - MIN_MOSER_AREA);
      const width = 0.1 + widthPart * (Math.sqrt(area) - 0.1);
      const height = area / width;
      // One square adrift in each cell of a grid, of total area 1.
      const columns = Math.ceil(((10 * area + 0.1) * width) / Math.sqrt(area));
      const rows = Math.ceil((columns * height) / width);
      const [count, cellWidth, cellHeight] = [columns * rows, width / columns, height / rows];
      const side = Math.min(Math.sqrt(1 / count), cellHeight);
      const squares = Array.from({ length: count }, (_, index) => ({
        index,
        side,
        x: (index % columns) * cellWidth + (0.5 + spread * (random() - 0.5)) * (cellWidth - side),
        y: Math.floor(index / columns) * cellHeight + (0.5 + spread * (random() - 0.5)) * (cellHeight - side),
      }));
      const { c } = moserBound(area);
      const sides = [];
      for (let left = c * c; left > 1e-12; left -= sides.at(-1) ** 2) {
        sides.push(Math.min(Math.sqrt(left), (c / Math.sqrt(count)) * (1 - spread * random())));
      }
      const filled = refereed(fillWhitespace({ container: { width, height }, squares }, sides));
      expect(filled.squares).toHaveLength(count + sides.length);
    }),
    { numRuns: 60 },
  );
});

test('the glued rectangle shares the shorter edge, and is no longer than Meir–Moser asks', () => {
  const runs = fc.array(fc.tuple(unit, fc.integer({ min: 1, max: 60 })), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(runs, fc.boolean(), (runs, isUpright) => {
      const sides = runs.flatMap(([part, count]) => Array(count).fill(0.01 + 0.7 * part));
      const container = isUpright ? { width: 1, height: 1.5 } : { width: 1.5, height: 1 };
      const large = { index: 0, x: 0, y: 0, side: 1 };
      const glued = refereed(glueRectangle({ container, squares: [large] }, sides));
      const [edge, length] = isUpright ? ['width', 'height'] : ['height', 'width'];
      const largest = Math.max(...sides);
      expect(glued.squares).toHaveLength(1 + sides.length);
      expect(glued.squares[0]).toEqual(large);
      expect(glued.container[edge]).toBe(1);
      expect(glued.container[length] - 1.5).toBeLessThan(
        largest + (areaOf(sides) - largest ** 2) / (1 - largest) + 1e-9,
      );
    }),
  );
});

test('the edge grows for a square that is longer than it, and new squares are numbered on', () => {
  const packing = { container: { width: 2, height: 1 }, squares: [{ index: 4, x: 0, y: 0, side: 1 }] };
  expect(refereed(glueRectangle(packing, [1, 3], ['small', 'large']))).toMatchObject({
    container: { width: 6, height: 3 },
    squares: [{ index: 4 }, { index: 6, id: 'large' }, { index: 5, id: 'small' }],
  });
});

test.each([fillWhitespace, glueRectangle])('%o refuses to add to an illegal packing', (extend) => {
  const packing = { container: { width: 1, height: 1 }, squares: [{ index: 0, x: 0.5, y: 0, side: 1 }] };
  expect(() => extend(packing, [0.1])).toThrow('the packing to add to is illegal');
});
