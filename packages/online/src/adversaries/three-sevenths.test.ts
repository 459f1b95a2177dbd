import { algorithmPlayer } from '@squarena/core';
import fc from 'fast-check';
import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { duel } from '../../test/pack.ts';
import { chooser, gapLeaver, minimiser } from '../../test/players.ts';
import { algorithmsFor } from '../algorithms/registry.ts';
import { setUpDuel } from './registry.ts';

const sidesOf = ({ squares }) => squares.map(({ side }) => side);

describe.each([1e-3, 1e-4, 1e-6])('with ε = %d it wins within 60 squares', (epsilon) => {
  async function expectDefeatOf(player) {
    const { outcome, minDensity, squares } = await duel('three-sevenths', player, { epsilon });
    expect(outcome).toBe('finished');
    expect(minDensity).toBeLessThanOrEqual(3 / 7 + epsilon);
    expect(squares.length).toBeLessThanOrEqual(60);
  }

  test('against always the centre', () => expectDefeatOf(chooser(() => true)));

  test('against always the side', () => expectDefeatOf(chooser(() => false)));

  test('against any mix of centre and side', () =>
    fc.assert(
      fc.asyncProperty(fc.array(fc.boolean(), { minLength: 60, maxLength: 60 }), (choices) =>
        expectDefeatOf(chooser((index) => choices[index])),
      ),
    ));

  test('against players who leave gaps', () =>
    fc.assert(
      fc.asyncProperty(fc.nat(), fc.constantFrom(1e-9, 1e-6, 1e-4, 1e-2, 0.1, 1), (seed, looseness) =>
        expectDefeatOf(gapLeaver(seed, looseness)),
      ),
    ));

  test.each(algorithmsFor('dynamic'))('against $name', (entry) =>
    expectDefeatOf(algorithmPlayer(entry.create('dynamic'))),
  );
});

test('the player who minimises the container gets the known line', async () => {
  const packing = await duel('three-sevenths', minimiser, { epsilon: 1e-4 });
  expect(sidesOf(packing).slice(0, -1)).toEqual([1, 1, 1, 2, 3, 3, 6, 9, 9, 18, 27, 27, 54]);
  expect(sidesOf(packing).at(-1)).toBeCloseTo(60.753, 3);
  expect(packing.minDensity).toBeCloseTo(0.428584, 6);
});

test('a side position earns another square of the same size, and the density dips below 3/7', async () => {
  const packing = await duel(
    'three-sevenths',
    chooser(() => false),
  );
  expect(sidesOf(packing).slice(0, 6)).toEqual([1, 1, 1, 2, 2, 4]);
  expect(packing.minDensity).toBeGreaterThan(5 / 12);
  expect(packing.minDensity).toBeLessThan(3 / 7);
});

test('ε is 0.001 by default', async () => {
  expect(await duel('three-sevenths', minimiser)).toEqual(await duel('three-sevenths', minimiser, { epsilon: 1e-3 }));
});

test('a first square far from the corner loses at once', async () => {
  expect(await duel('three-sevenths', () => of({ x: 1, y: 0 }))).toMatchObject({
    minDensity: 0.25,
    outcome: 'finished',
  });
});

test('the game ends even when ε is below what doubles can tell', async () => {
  expect((await duel('three-sevenths', minimiser, { epsilon: 1e-300 })).outcome).toBe('finished');
});

test.each([0, -1, 0.6, Number.NaN])('ε = %d is refused', (epsilon) => {
  expect(() => setUpDuel('three-sevenths', { epsilon })).toThrow('epsilon must be');
});
