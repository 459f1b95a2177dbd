import { algorithmPlayer, applyEvent, UNIT_SQUARE } from '@squarena/core';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { duel } from '../../../test/pack.ts';
import { areaOf } from '../../../test/sequences.ts';
import { createAlgorithm } from '../../algorithms/registry.ts';
import { FreeSpace } from '../../free-space/free-space.ts';
import { setUpDuel } from '../registry.ts';

const against = (name, budget, seed) =>
  duel('spoiler', algorithmPlayer(createAlgorithm(name, UNIT_SQUARE)), { budget, seed });
const offered = ({ squares, rejected }) => [...squares, ...rejected].map(({ side }) => side);

test.each([
  ['shelf', 11 / 32],
  ['greedy', 1 / 2],
  ['recursive-shelf', 2 / 5],
  ['hybrid', 0.51],
])('it beats %s within a budget of %d', async (name, budget) => {
  for (const seed of [1, 2, 3, 4]) {
    const packing = await against(name, budget, seed);
    expect(packing.outcome).toBe('resigned');
    expect(areaOf(offered(packing))).toBeLessThanOrEqual(budget);
  }
});

test.each([1 / 4, 2 / 5])('it spends a budget of %d and cannot beat hybrid', async (budget) => {
  const packing = await against('hybrid', budget, 1);
  expect(packing).toMatchObject({ outcome: 'finished', rejected: [] });
  expect(packing.density).toBeLessThanOrEqual(budget);
  expect(packing.density).toBeGreaterThan(budget - 0.001);
});

test('it punishes a square in the middle with the smallest square that cannot fit', () => {
  const { source, ...start } = setUpDuel('spoiler', { budget: 1 / 4 });
  const state = applyEvent(applyEvent(null, { type: 'start', ...start }), {
    type: 'placed',
    square: { index: 0, x: 0.4, y: 0.45, side: 0.15 },
  });
  expect(source.next(state)).toBeGreaterThan(0.45);
  expect(source.next(state)).toBeCloseTo(0.45, 6);
});

test('a seed gives one game, and another seed another', async () => {
  const [first, again, other] = await Promise.all([7, 7, 8].map((seed) => against('shelf', 11 / 32, seed)));
  expect(again).toEqual(first);
  expect(offered(other)).not.toEqual(offered(first));
});

test('it beats a player who always huddles in the corner, at a budget of 1/2', async () => {
  const huddler = ({ side }, { squares }) => {
    const corners = FreeSpace.around(UNIT_SQUARE, squares)
      .holes(side)
      .map(({ left, bottom }) => ({ x: left, y: bottom }));
    return of(corners.sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y) || a.x - b.x)[0] ?? { resign: true });
  };
  const outcomes = [];
  for (let seed = 1; seed <= 8; seed++) outcomes.push((await duel('spoiler', huddler, { seed })).outcome);
  expect(outcomes).toEqual(Array(8).fill('resigned'));
});
