import { algorithmPlayer, applyEvent, UNIT_SQUARE } from '@squarena/core';
import { expect, test } from 'vitest';
import { habitual, inTheDiagonal, leftToRight, mirrored } from '../../../test/habits.ts';
import { duel } from '../../../test/pack.ts';
import { areaOf } from '../../../test/sequences.ts';
import { createAlgorithm } from '../../algorithms/registry.ts';
import { setUpDuel } from '../registry.ts';

const against = (name, budget, seed) =>
  duel('spoiler', algorithmPlayer(createAlgorithm(name, UNIT_SQUARE)), { budget, seed });
const offered = ({ squares, rejected }) => [...squares, ...rejected].map(({ side }) => side);

test.each([
  ['shelf', 11 / 32],
  ['greedy', 1 / 2],
  ['recursive-shelf', 2 / 5],
  ['hybrid', 1 / 2],
  ['brubach', 9 / 20],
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

const huddler = habitual(Math.hypot);
const countWins = async (player) => {
  let wins = 0;
  for (let seed = 1; seed <= 8; seed++) if ((await duel('spoiler', player, { seed })).outcome === 'resigned') wins++;
  return wins;
};

test.each([
  ['huddles in a corner', huddler],
  ['is its image in the diagonal', mirrored(huddler, inTheDiagonal)],
  ['is its image from left to right', mirrored(huddler, leftToRight)],
  ['keeps x + y least', habitual((x, y) => x + y)],
  [
    'is the image of that',
    mirrored(
      habitual((x, y) => x + y),
      inTheDiagonal,
    ),
  ],
])('at a budget of 1/2 it always beats a player who %s', async (_, player) => {
  expect(await countWins(player)).toBe(8);
});

test('it wins most games against habits that it has no model of', async () => {
  let wins = 0;
  for (const cost of [(x, y) => x ** 3 + y ** 3, (x, y) => x + 1.5 * y, (x, y) => x * x + y * y + x * y])
    wins += await countWins(habitual(cost));
  expect(wins).toBeGreaterThan(12);
});
