import { generateSequence, UNIT_SQUARE } from '@squarena/core';
import { expect, test } from 'vitest';
import { pack } from '../../test/pack.ts';
import { FreeSpace } from './free-space.ts';
import { cutsInto } from './hole.ts';

test('a square in the middle leaves four holes', () => {
  const holes = FreeSpace.around({ width: 10, height: 10 }, [{ x: 1, y: 3, side: 5 }]).holes();
  expect(holes.map(({ left, bottom, right, top }) => [left, bottom, right, top])).toEqual([
    [0, 0, 1, 10],
    [0, 8, 10, 10],
    [0, 0, 10, 3],
    [6, 0, 10, 10],
  ]);
});

test.each(['greedy', 'recursive-shelf'])('after a thousand moves of %s, its indexes agree with a scan', (name) => {
  const { squares } = pack(name, generateSequence('log-uniform', { max: 1 / 16, count: 1000 }));
  const space = FreeSpace.around(UNIT_SQUARE, squares);
  const holes = space.holes();
  expect(holes.length).toBeGreaterThan(500);
  expect(holes.map(({ capacity }) => capacity)).toEqual(holes.map(({ capacity }) => capacity).sort((a, b) => a - b));
  for (const { x, y, side } of squares) {
    expect(holes.some((hole) => cutsInto(hole, x, y, side, space.slack))).toBe(false);
    const touched = holes.filter(
      ({ left, bottom, right, top }) => left <= y + side && right >= y && bottom <= x + side && top >= x,
    );
    expect(space.index.tree.find(y, x, y + side, x + side)).toBe(touched.length);
  }
});

test('the one hole that fits is found among many that are a hair too narrow', () => {
  const space = FreeSpace.around(UNIT_SQUARE, [{ x: 0, y: 0, side: 1 }]);
  for (let at = 0; at < 100; at++) space.index.add(at / 100, 0, at / 100 + (at === 0 ? 0.005 : 0.004999), 1);
  const found = [];
  expect([space.listTightest(0.005, 2, found), space.describe(found[0]).left]).toEqual([1, 0]);
});
