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
    expect(space.holesCutBy(x, y, side)).toEqual([]);
    const found = new Set(space.holesCutBy(y, x, side));
    expect(holes.every((hole) => found.has(hole) === cutsInto(hole, y, x, side, space.slack))).toBe(true);
  }
});
