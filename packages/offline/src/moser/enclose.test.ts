import { generateSequence, verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { MAX_MOSER_SQUARES, MIN_MOSER_AREA, packIntoRectangle, packIntoSquare } from './index.ts';

/** Packs, and checks that the referee agrees and that every side comes back under its index. */
function enclose(pack, sides) {
  const packing = pack(sides);
  expect(verifyPacking(packing).legal).toBe(true);
  expect(packing.squares.toSorted((a, b) => a.index - b.index).map(({ side }) => side)).toEqual(sides);
  const area = sides.reduce((sum, side) => sum + side * side, 0);
  expect(packing.areaRatio).toBeCloseTo((packing.container.width * packing.container.height) / area, 9);
  return packing;
}

test("Novotný's instance gets (2 + √3)/3", () => {
  const sides = [1 / 6, 1 / 2, 1 / 6, 1 / 6].map(Math.sqrt);
  expect(enclose(packIntoRectangle, sides).areaRatio).toBeCloseTo((2 + Math.sqrt(3)) / 3, 12);
});

test('up to five squares get at most (2 + √3)/3, which Novotný showed to be possible', () => {
  const side = fc.integer({ min: 100, max: 1000 }).map((step) => step / 1000);
  fc.assert(
    fc.property(fc.array(side, { minLength: 1, maxLength: 5 }), (sides) => {
      expect(enclose(packIntoRectangle, sides).areaRatio).toBeLessThanOrEqual(MIN_MOSER_AREA + 1e-12);
    }),
    { numRuns: 100 },
  );
});

test.each([
  ['uniform', 1],
  ['boundary', 8],
  ['log-uniform', 20],
  ['equal', 101],
  ['reciprocal', 1500],
  ['uniform', 10_000],
])('%s × %i stays within 1.40', (name, count) => {
  const { areaRatio, container } = enclose(packIntoRectangle, [...generateSequence(name, { count })]);
  expect(areaRatio).toBeLessThanOrEqual(1.4);
  expect(container.width).toBeGreaterThanOrEqual(container.height);
});

test('dust goes into the whitespace of the large squares, past the first thousand too', () => {
  const large = [1 / 2, 1 / 6, 1 / 6, 1 / 6].map(Math.sqrt);
  const { container } = enclose(packIntoRectangle, [...large, ...Array(4000).fill(0.005)]);
  expect(container.width * container.height).toBeLessThanOrEqual(MIN_MOSER_AREA + 1e-12);
});

test('two large squares decide the height, also among 10,000', () => {
  const dust = generateSequence('uniform', { count: 9998, min: 1e-6, max: 1e-4 });
  expect(enclose(packIntoRectangle, [1, 0.9, ...dust]).container).toEqual({ width: 1.9, height: expect.closeTo(1, 9) });
});

test('of equal areas, the rectangle nearest to a square wins', () => {
  expect(enclose(packIntoRectangle, Array(36).fill(2)).container).toEqual({ width: 12, height: 12 });
});

test.each([
  [[3], 3],
  [[3, 2, 1], 5],
  [Array(9).fill(1), 3],
  [Array(10).fill(1), 4],
  [[1, 2, 3, 4, 5, 6, 7, 8], 15],
])('the square for %j has side %d', (sides, side) => {
  expect(enclose(packIntoSquare, sides).container).toEqual({ width: side, height: side });
});

describe.each([packIntoRectangle, packIntoSquare])('%o', (pack) => {
  test('is legal and repeats itself, at any scale and over nine orders of magnitude', () => {
    const side = fc.integer({ min: 0, max: 900 }).map((step) => 10 ** (-step / 100));
    fc.assert(
      fc.property(fc.array(side, { minLength: 1, maxLength: 7 }), fc.constantFrom(1e-80, 1, 3e80), (sides, scale) => {
        const scaled = sides.map((side) => side * scale);
        expect(enclose(pack, scaled)).toEqual(pack(scaled));
      }),
      { numRuns: 25 },
    );
  });

  test('no squares need no room', () => {
    expect(pack([])).toMatchObject({ container: { width: 0, height: 0 }, squares: [], density: 0 });
  });

  test.each([
    [[1, -2], 'square 1: side -2 is not positive'],
    [[Number.NaN], 'square 0: side NaN'],
    [[1e-12, 1], 'square 0: side 1e-12 is too small'],
    [[1e200], 'square 0: side 1e+200 is too large'],
    [{ length: MAX_MOSER_SQUARES + 1 }, 'more than the limit'],
  ])('refuses %j', (sides, message) => {
    expect(() => pack(sides)).toThrow(message);
  });
});
