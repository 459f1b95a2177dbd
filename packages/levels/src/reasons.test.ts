import { seededRandom } from '@squarena/core';
import { findReason } from '@squarena/grid';
import { confirmReason } from '@squarena/grid/testing';
import { expect, test } from 'vitest';
import { LEVELS } from './levels.ts';
import { drawMistakes } from './make/mistakes.ts';
import { loadAllPuzzles } from './puzzles/index.ts';

test.each([
  ['every level', LEVELS],
  ['every 50th puzzle', (await loadAllPuzzles()).filter((_, at) => at % 50 === 0)],
])('in %s, a brute force confirms each reason, and 85 of 100 tempting mistakes get a list', (_, games) => {
  const random = seededRandom(1);
  const mistakes = games.flatMap((game) => (game.seat === 'placer' ? [...drawMistakes(game, random)] : []));
  const lost = [...mistakes, ...games.filter(({ seat }) => seat === 'offerer')];
  expect(mistakes.length).toBeGreaterThan(100);
  expect(lost.filter((game) => !confirmReason(game, findReason))).toEqual([]);
  expect(mistakes.filter((game) => findReason(game).list).length / mistakes.length).toBeGreaterThanOrEqual(0.85);
});

test('the brute force refuses a list that fits, one that is too dear, and a fork with a safe reply', () => {
  const game = { container: 5, sides: [2, 3], squares: [], budget: 17 };
  const forkThenTruth = (asked) => (asked.squares.length === 0 ? { offer: 2 } : findReason(asked));
  for (const claim of [() => ({ list: [3, 2] }), () => ({ list: [3, 3] }), forkThenTruth])
    expect(confirmReason(game, claim)).toBe(false);
  expect(confirmReason({ ...game, budget: 18 }, () => ({ list: [3, 3] }))).toBe(true);
});
