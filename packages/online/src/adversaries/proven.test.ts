import { algorithmPlayer, createReferee, seededRandom } from '@squarena/core';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { duel } from '../../test/pack.ts';
import { gapLeaver, minimiser } from '../../test/players.ts';
import { algorithmsFor, createAlgorithm } from '../algorithms/registry.ts';
import { findNextOffer, PROVEN_DENSITY } from './proven.ts';
import { tightestReply } from './tightest-reply.ts';

/** Stands a little away from its best position, at the walls too. */
function drifter(seed, looseness) {
  const random = seededRandom(seed);
  return ({ side }, state) => {
    const { x, y } = tightestReply(state.squares, side);
    const moved = { x: x + side * looseness * random(), y: y + side * looseness * random() };
    return of(createReferee(state).judge(moved.x, moved.y, side) ? { x, y } : moved);
  };
}

test('it takes a thousand players who leave gaps below its claim', async () => {
  const lengths = new Set();
  for (let seed = 0; seed < 1000; seed++) {
    const packing = await duel('proven', (seed % 2 ? gapLeaver : drifter)(seed, 10 ** -(seed % 7)));
    expect(packing.minDensity).toBeLessThan(PROVEN_DENSITY);
    lengths.add(packing.squares.length);
  }
  expect(lengths.size).toBeGreaterThan(8);
});

test('it beats the tightest player, and every algorithm', async () => {
  const algorithms = algorithmsFor('dynamic').map(({ name }) => algorithmPlayer(createAlgorithm(name, 'dynamic')));
  for (const player of [minimiser, ...algorithms])
    expect((await duel('proven', player)).minDensity).toBeLessThan(PROVEN_DENSITY);
});

test('it follows a split by the coordinate', () => {
  const cases = [2, 3].map((offer) => ({ offer }));
  const root = JSON.parse(
    `{"offer":1,"then":${JSON.stringify({ split: { square: 0, axis: 'y', atLeast: 5 }, cases })}}`,
  );
  expect([5, 4].map((y) => findNextOffer(root, [{ x: 9, y, side: 1 }]).offer)).toEqual([2, 3]);
});
