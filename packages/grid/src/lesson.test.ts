import { verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteFits, bruteValue, freePositions } from '../test/brute-force.ts';
import { positions } from '../test/positions.ts';
import { findWorry } from './advice.ts';
import { findLesson } from './lesson.ts';
import { playLine } from './line.ts';

function expectLegal(container, squares) {
  const numbered = squares.map((square, index) => ({ ...square, index }));
  expect(verifyPacking({ container: { width: container, height: container }, squares: numbered }).legal).toBe(true);
}

/** Calls `check` with a game at its value plus `excess`, each legal first move, and whether that is safe. */
function forFirstMoves(excess, check) {
  fc.assert(
    fc.property(fc.noShrink(positions), fc.nat(), ({ container, sides, squares }, pick) => {
      const known = new Map();
      const budget = bruteValue(container, sides, squares, known) + excess;
      const side = sides[pick % sides.length];
      const moves = (side * side <= budget ? freePositions(container, squares, side) : []).map((at) => {
        const square = { ...at, side };
        return { square, isSafe: bruteValue(container, sides, [...squares, square], known) >= budget - side * side };
      });
      if (moves.length > 0) check({ container, sides, squares, budget }, moves);
    }),
    { numRuns: 100 },
  );
}

test("the placer's lesson fits all of the list but one square after the mistake, and all of it after the answer", () => {
  let lists = 0;
  forFirstMoves(0, (game, moves) => {
    const { square } = moves.find(({ isSafe }) => !isSafe) ?? {};
    if (!square) return;
    const line = playLine(game, [square]);
    const { index, played, loss, winning, fitted } = findLesson(line[2], 'placer');
    expect([index, played]).toMatchObject([game.squares.length, square]);
    expect(winning).toHaveLength(moves.filter(({ isSafe }) => isSafe).length);
    const list = loss.reason.list ?? [];
    lists += Math.min(1, list.length);
    expect([loss.fitted, fitted].map((all) => all.map(({ side }) => side))).toEqual([list.slice(0, -1), list]);
    expectLegal(game.container, [...game.squares, square, ...loss.fitted]);
    expectLegal(game.container, [...game.squares, { ...winning[0], side: square.side }, ...fitted]);
    const worry = findWorry(line[1]);
    if (worry)
      expect(moves.some((move) => !bruteFits(game.container, [...game.squares, move.square], worry))).toBe(true);
  });
  expect(lists).toBeGreaterThan(3);
});

test("the offerer's lesson names a reply that holds, and a side that has none", () => {
  let lessons = 0;
  forFirstMoves(1, (game, moves) => {
    const offered = playLine(game, [], moves[0].square.side)[1];
    const lesson = findLesson(offered, 'offerer');
    const safe = moves.filter(({ isSafe }) => isSafe).map(({ square }) => square);
    expect(lesson !== undefined).toBe(safe.length > 0);
    if (!lesson) return;
    lessons++;
    expect(safe).toContainEqual(lesson.reply);
    const { container, sides, squares, budget } = game;
    const { side } = lesson;
    for (const at of freePositions(container, squares, side))
      expect(bruteValue(container, sides, [...squares, { ...at, side }])).toBeLessThan(budget - side * side);
  });
  expect(lessons).toBeGreaterThan(0);
});
