import { checkGridPosition, InputError, seededRandom } from '@squarena/core';
import { GridSolver } from '@squarena/grid';
import { expect, test } from 'vitest';
import dailyBoards from '../daily.json' with { type: 'json' };
import { LEVELS } from '../levels.ts';
import { describePosition, listImages } from '../symmetry.ts';
import { decodeRatings } from './files.ts';
import { identifyPuzzle } from './id.ts';
import { choosePuzzle, loadAllPuzzles, loadPuzzle, rateStreakStep, THEME_IDS } from './index.ts';
import { describeFreeSpace } from './make/free-space.ts';
import { makePuzzles } from './make/index.ts';
import { TIERS } from './make/tiers.ts';
import { createSampler, HABITS, settleRating, startPuzzle } from './trials/index.ts';

const puzzles = await loadAllPuzzles();
const choose = (wish) => choosePuzzle({ isExcluded: () => false, random: seededRandom(1), ...wish });

test('there are at least 3,000 puzzles, of both seats and of every theme', () => {
  expect(puzzles.length).toBeGreaterThanOrEqual(3000);
  expect(new Set(puzzles.map(({ seat }) => seat))).toEqual(new Set(['placer', 'offerer']));
  expect(new Set(puzzles.flatMap(({ themes }) => themes))).toEqual(new Set(THEME_IDS));
  expect(puzzles.filter(({ themes }) => themes.length === 0)).toEqual([]);
});

test.each([describePosition, describeFreeSpace])(
  'no puzzle is like another, a level or a daily board: %o',
  (describe) => {
    const others = new Set([...LEVELS, ...dailyBoards].map(describe));
    expect(new Set([...others, ...puzzles.map(describe)]).size).toBe(others.size + puzzles.length);
  },
);

test('every board is legal, and the solver proves that the player can win it', () => {
  const isWinnable = (puzzle) =>
    new GridSolver(checkGridPosition(puzzle)).survives(puzzle.budget) === (puzzle.seat === 'placer');
  expect(puzzles.filter((puzzle) => !isWinnable(puzzle))).toEqual([]);
});

test('an id comes from the game alone, however it is turned', () => {
  const idOf = (puzzle, at) => identifyPuzzle({ ...puzzle, rating: 0, squares: listImages(puzzle)[at % 8].reverse() });
  expect(puzzles.map(idOf)).toEqual(puzzles.map(({ id }) => id));
});

test('the maker makes the stored puzzles again', async () => {
  const made = [...makePuzzles(TIERS.slice(0, 1))];
  expect(await Promise.all(made.map(({ id }) => loadPuzzle(id)))).toEqual(made);
});

test.each(['', 'bbbbbb', '../ratings', '__proto__'])('there is no puzzle "%s"', async (id) => {
  await expect(loadPuzzle(id)).rejects.toEqual(new InputError(`there is no puzzle "${id}"`));
});

test('a file of another format is refused', () => {
  expect(() => decodeRatings({ version: 2, entries: {} })).toThrow('expected puzzles in format 1, not 2');
});

test.each([300, 800, 1400, 2200])('a player of %d gets various puzzles near that rating', async (rating) => {
  const random = seededRandom(rating);
  const chosen = await Promise.all(Array.from({ length: 20 }, () => choose({ rating, random })));
  expect(Math.max(...chosen.map((puzzle) => Math.abs(puzzle.rating - rating)))).toBeLessThanOrEqual(50);
  expect(new Set(chosen.map(({ id }) => id)).size).toBeGreaterThan(10);
});

test('an excluded puzzle is chosen only when all are', async () => {
  const hardest = puzzles.at(-1);
  expect(await choose({ rating: 300, isExcluded: (id) => id !== hardest.id })).toEqual(hardest);
  expect((await choose({ rating: 1000, isExcluded: () => true })).rating).toBeCloseTo(1000, -2);
});

test('a moved rating replaces the first one, and a damaged one is ignored', async () => {
  const [{ id }, other] = puzzles;
  expect(await choose({ rating: 5000, ratings: { [id]: 4000, [other.id]: NaN } })).toMatchObject({ id, rating: 4000 });
  expect((await choose({ rating: NaN })).rating).toBeCloseTo(800, -2);
});

test('a Streak begins with the easiest puzzles, and gets harder', () => {
  expect(rateStreakStep(0)).toBe(puzzles[0].rating);
  for (let solved = 0; solved < 100; solved++)
    expect(rateStreakStep(solved + 1)).toBeGreaterThan(rateStreakStep(solved));
});

test('players who rated no puzzle are in their true order after 40 puzzles', async () => {
  const ratings = [];
  for (const effort of [0, 2, 5, 20]) {
    const random = seededRandom(1, effort);
    ratings.push(await settleRating(createSampler(effort, random), 40, random));
  }
  for (const at of [1, 2, 3]) expect(ratings[at]).toBeGreaterThan(ratings[at - 1]);
});

test.each(['placer', 'offerer'])(
  'no habit of the %s that the maker does not know wins a quarter of a sample of the upper half',
  (seat) => {
    const random = seededRandom(1);
    const upper = puzzles.slice(puzzles.length / 2).filter((puzzle) => puzzle.seat === seat);
    const starts = upper.filter(() => random() < 100 / upper.length).map(startPuzzle);
    for (const [name, habit] of Object.entries(HABITS[seat]))
      expect(starts.filter((start) => start.isSolvedBy(habit)).length, name).toBeLessThan(starts.length / 4);
  },
);
