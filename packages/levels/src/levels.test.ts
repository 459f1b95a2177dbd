import { checkGridPosition } from '@squarena/core';
import { GridSolver } from '@squarena/grid';
import { expect, test } from 'vitest';
import { countStars, findWinner, scoreCells } from './awards.ts';
import { CHAPTERS } from './chapters.ts';
import { findDaily } from './daily.ts';
import { addDays, FIRST_DAY } from './days.ts';
import { findLevel, LEVELS } from './levels.ts';
import { measureReasons } from './make/mistakes.ts';
import { isWonBy, OFFERERS, PLACERS, perfectOfferer, perfectPlacer, playOut, startState } from './make/players.ts';
import { describePosition, listImages } from './symmetry.ts';

test('there are at least 48 levels, all different, and at least 8 for the adversary', () => {
  expect(new Set(LEVELS.map(describePosition)).size).toBe(LEVELS.length);
  expect(LEVELS.length).toBeGreaterThanOrEqual(48);
  expect(LEVELS.filter(({ seat }) => seat === 'offerer').length).toBeGreaterThanOrEqual(8);
});

test.each(LEVELS)('the solver proves that $id can be won, and wins it', (level) => {
  expect(new GridSolver(level).survives(level.budget)).toBe(level.seat === 'placer');
  const end = playOut(startState(level), perfectPlacer, perfectOfferer(level.seed)).at(-1);
  expect([findWinner(end), countStars(level, end)]).toEqual([level.seat, level.awards.length]);
});

test.each(LEVELS.filter(({ chapter }) => chapter === 'board'))(
  '$id has three awards, the last at its value',
  (level) => {
    expect(level.awards).toHaveLength(3);
    expect(level.awards[2]).toBe(new GridSolver(level).value());
  },
);

test('past the first six, no player without look-ahead wins more than a quarter of the levels of its seat', () => {
  for (const [seat, players] of Object.entries({ placer: PLACERS, offerer: OFFERERS })) {
    const levels = LEVELS.slice(6).filter((level) => level.seat === seat);
    const variants = Object.values(players).flat();
    const wins = levels.map((level) => variants.map((player) => isWonBy(level, player)));
    for (const at of variants.keys())
      expect(wins.filter((row) => row[at]).length).toBeLessThanOrEqual(levels.length / 4);
  }
});

test('past the first steps, each chapter is in the order of its reasons’ lengths', () => {
  for (const { id } of CHAPTERS.slice(1)) {
    const lengths = LEVELS.filter(({ chapter }) => chapter === id).map(measureReasons);
    expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
  }
});

test('a lost game has the stars of the cells that it placed', () => {
  const level = findLevel('board-3');
  const lostWith = (sides) => ({
    given: 0,
    squares: sides.map((side) => ({ side })),
    offer: {},
    end: { outcome: 'resigned' },
  });
  expect([8, 9, 10, 11].map((count) => countStars(level, lostWith(Array(count).fill(3))))).toEqual([0, 1, 2, 2]);
});

test('the squares that a board begins with count for no cells', () => {
  const squares = [{ side: 5 }, { side: 3 }, { side: 2 }];
  expect(scoreCells({ given: 1, squares, offer: {}, end: { outcome: 'resigned' } })).toBe(13);
});

test('a daily board comes back in each of its eight turns and mirror images', () => {
  const returns = Array.from({ length: 9 }, (_, round) => findDaily(addDays(FIRST_DAY, 120 * round)));
  expect(returns.slice(0, 8).map(({ squares }) => squares)).toEqual(listImages(returns[0]));
  expect(returns[1]).not.toEqual(returns[0]);
  expect(returns[8]).toEqual(returns[0]);
});

test('Enter alone wins no daily board, in any of its mirrors', () => {
  const days = Array.from({ length: 8 * 120 }, (_, number) => addDays(FIRST_DAY, number));
  expect(days.filter((day) => isWonBy(findDaily(day), PLACERS['Enter alone'][0]))).toEqual([]);
});

test('every daily board can be won, also when it comes again in a mirror', () => {
  for (let number = 0; number < 120; number++) {
    const board = findDaily(addDays(FIRST_DAY, number + 120 * (number % 8)));
    expect(new GridSolver(checkGridPosition(board)).survives(board.budget)).toBe(true);
  }
});

test.each(['2026-11-30', '2027-02-30', '2027-1-1', 'today'])('%s has no daily board', (day) => {
  expect(() => findDaily(day)).toThrow('expected a day from');
});
