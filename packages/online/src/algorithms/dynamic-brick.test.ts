import { Packer } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '../../test/pack.ts';
import { justOver, nineOrders, repeat } from '../../test/sequences.ts';
import { dynamicBrick } from './dynamic-brick.ts';

const moves = (sides) => pack('dynamic-brick', sides).squares.map(({ x, y, rule }) => [x, y, rule]);

test('the density is at least 1/8 after every placement, over nine orders of magnitude', () => {
  fc.assert(
    fc.property(nineOrders, fc.constantFrom(1, 1e9, 1e-30), (sides, scale) => {
      const { squares, minDensity } = pack(
        'dynamic-brick',
        [...sides, 1e-9, 1].map((side) => side * scale),
      );
      expect(squares).toHaveLength(sides.length + 2);
      expect(minDensity).toBeGreaterThanOrEqual(1 / 8);
    }),
  );
});

test('the plan doubles right and up in turn (Figure 13 a, c and d)', () => {
  expect(moves(repeat(5, 1))).toEqual([
    [0, 0, 'first-brick'],
    [1, 0, 'doubled-brick'],
    [0, Math.SQRT2, 'doubled-brick'],
    [1, Math.SQRT2, 'free-brick'],
    [2, 0, 'doubled-brick'],
  ]);
});

test('a larger square doubles the plan until it fits, and leaves bricks for smaller ones (Figure 13 b)', () => {
  expect(moves([1, 4, 1, 1])).toEqual([
    [0, 0, 'first-brick'],
    [4, 0, 'doubled-brick'],
    [1, 0, 'free-brick'],
    [0, Math.SQRT2, 'split-brick'],
  ]);
});

test('a square just over a brick gets the next size', () => {
  const regions = pack('dynamic-brick', [1, justOver(1), 1.41, 1.42]).squares.map(({ region }) => region);
  expect(regions).toEqual(['B0', 'B1', 'B1', 'B2']);
});

test('free bricks are really free, differ in size, and make up at most half of the plan', () => {
  fc.assert(
    fc.property(nineOrders, (sides) => {
      const packer = new Packer(dynamicBrick.create('dynamic'), 'dynamic');
      const squares = sides.map((side) => ({ ...packer.offer(side), side }));
      const [plan, ...free] = packer.algorithm.regions();
      const areas = free.map(({ width, height }) => width * height);
      expect(new Set(areas).size).toBe(free.length);
      expect(areas.reduce((sum, area) => sum + area, 0)).toBeLessThanOrEqual((plan.width * plan.height) / 1.999999);
      const holdsCentre = (brick, { x, y, side }) =>
        Math.abs(x + side / 2 - brick.x - brick.width / 2) < brick.width / 2 &&
        Math.abs(y + side / 2 - brick.y - brick.height / 2) < brick.height / 2;
      expect(squares.every((square) => holdsCentre(plan, square))).toBe(true);
      expect(free.some((brick) => squares.some((square) => holdsCentre(brick, square)))).toBe(false);
    }),
  );
});

test('sides that span more than the geometry can judge are an input error, in either order', () => {
  expect(() => pack('dynamic-brick', [1, 1e-12])).toThrow('square 1: side 1e-12 is too small');
  expect(() => pack('dynamic-brick', [1e-12, 1])).toThrow('2^36 times its smallest square');
  expect(() => pack('dynamic-brick', [1e200])).toThrow('too large');
});
