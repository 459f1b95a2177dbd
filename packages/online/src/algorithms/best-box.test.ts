import { generateSequence, packSides, UNIT_SQUARE, verifyPacking } from '@squarena/core';
import { expect, test } from 'vitest';
import { repeat } from '../../test/sequences.ts';
import { bestBox } from './best-box.ts';

const pack = (sides, container = UNIT_SQUARE) => packSides(bestBox.create(container), container, sides, 'skip');

test.each([1, 3, 7, 10, 49, 151])('k² squares of side 1/k tile the container, for k = %i', (k) => {
  for (const width of [1, 0.3, 7e20]) {
    const { rejected } = pack(repeat(k * k + 1, width / k), { width, height: width });
    expect(rejected.map(({ index }) => index)).toEqual([k * k]);
  }
});

test('a square takes the narrowest box that holds it', () => {
  expect(pack([4, 2, 3, 7], { width: 10, height: 6 })).toMatchObject({
    squares: [
      { x: 0, y: 0, rule: 'narrowest-box' },
      { x: 0, y: 4, rule: 'exact-fit' },
      { x: 4, y: 0, rule: 'narrowest-box' },
    ],
    rejected: [{ index: 3 }],
  });
});

test('a fit that is short by more than rounding is refused', () => {
  expect(pack([0.5, 0.5 + 1e-12]).rejected).toHaveLength(1);
});

test('rounding does not add up along a row of 50,000 squares', () => {
  const packing = pack(repeat(50_002, 0.7 / 50_000), { width: 0.7, height: 0.7 / 50_000 });
  expect(packing.squares.length).toBeGreaterThanOrEqual(49_999);
  expect(packing.squares.length).toBeLessThanOrEqual(50_000);
});

test('the free boxes and the squares tile the container', () => {
  const container = { width: 1, height: 1.5 };
  const algorithm = bestBox.create(container);
  const { squares } = packSides(algorithm, container, generateSequence('log-uniform', { count: 300 }), 'skip');
  const taken = squares.map(({ x, y, side }) => ({ x, y, width: side, height: side }));
  const rectangles = [...taken, ...algorithm.regions()].map((shape, index) => ({ ...shape, index }));
  expect(verifyPacking({ container, rectangles })).toMatchObject({ legal: true, density: expect.closeTo(1, 9) });
});
