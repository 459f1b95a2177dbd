import { algorithmPlayer } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { duel } from '../../../test/pack.ts';
import { gapLeaver, minimiser } from '../../../test/players.ts';
import { algorithmsFor } from '../../algorithms/registry.ts';

const SEEDS = Array.from({ length: 12 }, (_, at) => at + 1);
const players = [
  ...algorithmsFor('dynamic').map((entry) => [entry.name, () => algorithmPlayer(entry.create('dynamic'))]),
  ['the minimiser', () => minimiser],
];

test.each(players)('it holds %s to 0.427', async (_name, create) => {
  for (const seed of SEEDS) expect((await duel('lookahead', create(), { seed })).minDensity).toBeLessThanOrEqual(0.427);
});

test('it holds players who wander and leave gaps to 0.427, within 60 squares', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), fc.constantFrom(0, 1e-6, 1e-3, 0.02, 0.2), async (seed, looseness) => {
      const { minDensity, squares } = await duel('lookahead', gapLeaver(seed, looseness), { seed });
      expect(minDensity).toBeLessThanOrEqual(0.427);
      expect(squares.length).toBeLessThanOrEqual(60);
    }),
    { numRuns: 100 },
  ));

test('a seed gives one game, and seeds differ', async () => {
  const games = await Promise.all(
    [1, 1, 2, 3].map(async (seed) => JSON.stringify(await duel('lookahead', minimiser, { seed }))),
  );
  expect(games[1]).toBe(games[0]);
  expect(new Set(games).size).toBeGreaterThan(1);
});
