import { packSides, verifyPacking } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fillWhitespace, packIntoContainer, packIntoRectangle, packIntoSquare } from './index.ts';

/** Moroń's squared rectangle. */
const MORON = [1, 4, 7, 8, 9, 10, 14, 15, 18];
const areaOf = ({ squares }) => squares.reduce((area, { side }) => area + side * side, 0);

function refereed(packing) {
  expect(verifyPacking(packing).legal).toBe(true);
  return packing;
}

/** The most area that fits, by trying each square in each cell, and leaving it out. */
function bruteForce([side, ...rest], width, height, placed = []) {
  if (side === undefined) return 0;
  const all = areaOf({ squares: [side, ...rest].map((one) => ({ side: one })) });
  let most = bruteForce(rest, width, height, placed);
  for (let x = 0; x + side <= width; x++) {
    for (let y = 0; y + side <= height && most < all; y++) {
      if (
        placed.some(
          (other) => x < other.x + other.side && other.x < x + side && y < other.y + other.side && other.y < y + side,
        )
      )
        continue;
      most = Math.max(most, side * side + bruteForce(rest, width, height, [...placed, { x, y, side }]));
    }
  }
  return most;
}

const handful = fc
  .array(fc.integer({ min: 1, max: 5 }), { minLength: 1, maxLength: 6 })
  .map((sides) => sides.sort().reverse());
const length = fc.integer({ min: 3, max: 7 });

test('of a handful of squares, it places as much area as a brute force', () => {
  fc.assert(
    fc.property(handful, length, length, (sides, width, height) => {
      expect(areaOf(refereed(packIntoContainer(sides, { width, height })))).toBe(bruteForce(sides, width, height));
    }),
  );
});

test('no smaller square or rectangle holds a handful', () => {
  fc.assert(
    fc.property(handful, (all) => {
      const sides = all.slice(0, 4);
      const [square, rectangle] = [packIntoSquare(sides), packIntoRectangle(sides)].map(refereed);
      const least = rectangle.container.width * rectangle.container.height;
      expect([square.optimal, rectangle.optimal]).toEqual([true, true]);
      expect(bruteForce(sides, square.container.width - 1, square.container.width - 1)).toBeLessThan(areaOf(square));
      for (let height = sides[0]; height ** 2 < least; height++)
        expect(bruteForce(sides, Math.ceil(least / height) - 1, height)).toBeLessThan(areaOf(square));
    }),
    { numRuns: 30 },
  );
});

test.each([
  ['by itself', () => packIntoRectangle(MORON)],
  ['in its container', () => packIntoContainer(MORON, { width: 32, height: 33 })],
  ['among squares that do not belong', () => packIntoContainer([...MORON, 20], { width: 33, height: 32 })],
  [
    'in tenths',
    () =>
      packIntoContainer(
        MORON.map((side) => side / 10),
        { width: 3.2, height: 3.3 },
      ),
  ],
])('it finds the 32 × 33 rectangle %s', (_, pack) => {
  expect(refereed(pack()).density).toBeCloseTo(1, 12);
});

test('one large square gives way to four that fill the container', () => {
  expect(refereed(packIntoContainer([7, 5, 5, 5, 5], { width: 10, height: 10 }))).toMatchObject({
    density: 1,
    optimal: true,
    rejected: [{ index: 0 }],
  });
  expect(
    refereed(packIntoContainer([...Array(9).fill(7), ...Array(16).fill(5)], { width: 20, height: 20 })).density,
  ).toBe(1);
});

test('an overfull container is never emptier than with online greedy, and is not called optimal without proof', () => {
  const container = { width: 100, height: 80 };
  fc.assert(
    fc.property(fc.array(fc.integer({ min: 18, max: 60 }), { minLength: 25, maxLength: 30 }), (sides) => {
      const packing = refereed(packIntoContainer(sides, container));
      expect(packing.optimal).toBeUndefined();
      expect(packing.density).toBeGreaterThanOrEqual(
        packSides(createAlgorithm('greedy', container), container, sides, 'skip').density,
      );
    }),
    { numRuns: 5 },
  );
});

test('squares without an index are numbered by their place', () => {
  const given = {
    container: { width: 3, height: 1 },
    squares: [0, 1].map((x) => ({ x, y: 0, side: 1 })),
    rejected: [{ side: 2 }],
  };
  const { squares, rejected } = refereed(fillWhitespace(given, [1]));
  expect([...squares, ...rejected].map(({ index }) => index)).toEqual([0, 1, 3, 2]);
});
