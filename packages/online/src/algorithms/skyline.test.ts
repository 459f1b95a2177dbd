import { generateSequence } from '@squarena/core';
import { expect, test } from 'vitest';
import { pack } from '../../test/pack.ts';
import { repeat } from '../../test/sequences.ts';

const moves = (sides) =>
  pack('skyline', sides, { container: { width: 10, height: 20 } }).squares.map(({ x, y, rule }) => [x, y, rule]);

test('a square takes the lowest place, and a later one the gap that it bridged', () => {
  expect(moves([5, 2, 3, 3.5, 1, 1, 1])).toEqual([
    [0, 0, 'lowest'],
    [5, 0, 'lowest'],
    [7, 0, 'lowest'],
    [5, 3, 'lowest'],
    [5, 2, 'gap'],
    [6, 2, 'gap'],
    [8.5, 3, 'lowest'],
  ]);
});

test.each([3, 7, 10, 49])('the square of k = %d tiles with side 1/k', (k) => {
  expect(pack('skyline', repeat(k * k + 1, 1 / k)).rejected).toEqual([{ index: k * k, side: 1 / k }]);
});

test('thousands of random sides fill over 92%', () => {
  expect(pack('skyline', generateSequence('uniform', { max: 1 / 64, area: 1 })).density).toBeGreaterThan(0.92);
});
