import { FIRST_RATING, PUZZLE_DEVIATION, updateRating } from '@squarena/levels';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { readProgress } from './progress.ts';
import { findDuePuzzle, findRating, hasTried, notePuzzleTry, noteStreak } from './puzzles.ts';
import { remember } from './storage.ts';

const play = (id, isSolved) => notePuzzleTry({ id, rating: 900 }, isSolved);
const due = () => findDuePuzzle(readProgress());

beforeEach(() => void vi.setSystemTime('2026-12-20T12:00Z'));
afterEach(() => {
  vi.useRealTimers();
  remember('progress/1', {});
});

test('only first tries move the rating, in the order of play, whatever the clock says', () => {
  expect([findRating(readProgress()), hasTried(readProgress(), 'z')]).toEqual([FIRST_RATING, false]);
  play('z', false);
  vi.setSystemTime('2026-12-01T12:00Z');
  play('z', true);
  play('a', true);
  const puzzle = { rating: 900, deviation: PUZZLE_DEVIATION };
  expect(findRating(readProgress())).toEqual(updateRating(updateRating(FIRST_RATING, puzzle, false), puzzle, true));
  expect(hasTried(readProgress(), 'z')).toBe(true);
});

test('a missed puzzle comes back after five new ones or half a day, until it is solved', () => {
  play('missed', false);
  // Its answer is still fresh, so this does not count.
  play('missed', true);
  for (const id of 'abcde') {
    expect(due()).toBeUndefined();
    play(id, true);
  }
  expect(due()).toBe('missed');
  play('missed', false);
  expect(due()).toBeUndefined();
  vi.setSystemTime('2026-12-21T01:00Z');
  expect(due()).toBe('missed');
  play('missed', true);
  vi.setSystemTime('2026-12-25T01:00Z');
  expect(due()).toBeUndefined();
});

test('a shorter Streak leaves the best as it is', () => {
  for (const solved of [1, 2, 3, 1]) noteStreak(solved);
  expect(readProgress().bestStreak).toBe(3);
});
