import { addDays, LEVELS, today } from '@squarena/levels';
import { expect, test } from 'vitest';
import { writeShareText } from '../daily/share.ts';
import {
  addProgress,
  countStreak,
  findNextLevel,
  isStarWithheld,
  noteDailyResult,
  noteDailyTry,
  noteStars,
  readProgress,
} from './progress.ts';

const RESULT = { cells: 41, budget: 70, stars: 0 };

test('a streak counts the days that were played on time, and waits for today', () => {
  const played = { gameId: 'a', isOnTime: true, result: RESULT };
  const days = {
    '2026-12-29': played,
    '2026-12-30': { ...played, isOnTime: false },
    '2026-12-31': played,
    '2027-01-01': played,
  };
  expect(['2027-01-01', '2027-01-02', '2027-01-03', '2026-12-30'].map((day) => countStreak({ days }, day))).toEqual([
    2, 2, 0, 1,
  ]);
});

test("only a day's first try has a result", () => {
  for (const gameId of ['first', 'second']) noteDailyTry('2026-12-02', gameId);
  noteDailyResult('2026-12-02', 'second', RESULT);
  expect(readProgress().days['2026-12-02']).toEqual({
    gameId: 'first',
    isOnTime: false,
    startedAt: expect.any(Number),
  });
});

test("a try keeps its result when another device's earlier try was never finished", () => {
  noteDailyTry('2026-12-03', 'here');
  addProgress({ days: { '2026-12-03': { gameId: 'there', isOnTime: false, startedAt: 1 } } });
  noteDailyResult('2026-12-03', 'here', RESULT);
  expect(readProgress().days['2026-12-03']).toMatchObject({ gameId: 'here', result: RESULT });
});

test('stars are never lost, and a level that was won with help comes again after the others', () => {
  for (const { id, awards } of LEVELS) noteStars(id, id === 'endgame-2' ? 0 : awards.length);
  noteStars('first-1', 0);
  expect(findNextLevel(readProgress()).id).toBe('endgame-2');
});

test('the text to share tells how far, and no more', () => {
  expect(writeShareText('2026-12-02', RESULT, 3, 'there')).toBe(
    'Squarena daily 2 ☆☆☆\n🟩🟩🟩🟩🟩🟥⬜⬜⬜⬜ 41/70\n3 days in a row\nthere',
  );
});

test('help withholds a star on its own day, and a wrong clock cannot make that last', () => {
  const isWithheld = (days) => isStarWithheld({ stars: {}, helped: { 'first-2': addDays(today(), days) } }, 'first-2');
  expect([-1, 0, 365].map(isWithheld)).toEqual([false, true, false]);
});
