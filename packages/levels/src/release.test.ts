import { releasesWith } from '@squarena/releases';
import { describe, expect, test } from 'vitest';
import { findDaily } from './daily.ts';
import { findLevel } from './levels.ts';

describe.each(releasesWith('puzzles.json'))('release $commit', ({ read }) => {
  const { levels, days } = JSON.parse(read('puzzles.json'));

  test('every level keeps its id, its puzzle and its stars', () => {
    expect(levels.map(({ id }) => findLevel(id))).toMatchObject(levels);
  });

  test('every day keeps its board, in each of the eight turns and mirror images', () => {
    expect(Object.keys(days).map(findDaily)).toMatchObject(Object.values(days));
  });
});
