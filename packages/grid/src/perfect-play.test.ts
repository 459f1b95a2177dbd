import {
  documentOfGame,
  foldGame,
  LegalPositions,
  playGame,
  seededRandom,
  startGridGame,
  verifyPacking,
} from '@squarena/core';
import fc from 'fast-check';
import { lastValueFrom, of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { bruteValue, freePositions } from '../test/brute-force.ts';
import { analyzeOfferer, analyzePlacer } from './analysis.ts';
import { choosePerfectPosition, choosePerfectSide } from './perfect-play.ts';
import { solveGrid } from './solver.ts';

const BOARDS = [
  { container: 7, sides: [2, 3] },
  { container: 12, sides: [3, 4, 5] },
  { container: 9, sides: [2, 3, 4], squares: [{ x: 2, y: 0, side: 3 }] },
].map((board) => ({ ...board, budget: solveGrid(board).value }));
const boards = fc.constantFrom(...BOARDS);
const seeds = fc.nat(2 ** 31);
const solver = (_offer, state) => of(choosePerfectPosition(state));
const sidesOffered = ({ squares, rejected }) => [...squares, ...rejected].map(({ side }) => side);

/** Takes any corner, and leaves a gap there when it can. */
function careless(seed, gap = 0) {
  const random = seededRandom(seed);
  return ({ side }, state) => {
    const positions = new LegalPositions(state, side);
    const corners = positions.corners();
    const { x, y } = corners[Math.floor(random() * corners.length)];
    const shift = gap * random();
    return of(positions.allAt(x + shift, [y])[0] === undefined ? { x, y } : { x: x + shift, y });
  };
}

async function play(game, source, player) {
  return documentOfGame(await lastValueFrom(playGame({ ...startGridGame(game), source, player }).pipe(foldGame())));
}

const duel = (player, { seed = 1, ...game }) => play(game, { next: (state) => choosePerfectSide(state, seed) }, player);

test('one cell past the value, perfect beats the solver itself, and players on and off the grid', async () => {
  await fc.assert(
    fc.asyncProperty(boards, seeds, fc.constantFrom(null, 0, 1.5), async (board, seed, gap) => {
      const game = { ...board, budget: board.budget + 1 };
      const packing = await duel(gap === null ? solver : careless(seed, gap), { ...game, seed });
      expect(packing).toMatchObject({ outcome: 'resigned', reason: expect.stringContaining('no legal position') });
      expect(packing.rejected).toHaveLength(1);
    }),
  );
});

test('at the value, the solver survives perfect and any other offers', async () => {
  await fc.assert(
    fc.asyncProperty(boards, seeds, async (game, seed) => {
      const random = seededRandom(seed);
      const next = ({ squares, given }) => {
        const left = squares.slice(given).reduce((cells, { side }) => cells - side * side, game.budget);
        const affordable = game.sides.filter((side) => side * side <= left);
        return affordable[Math.floor(random() * affordable.length)];
      };
      for (const packing of [await play(game, { next }, solver), await duel(solver, { ...game, seed })]) {
        expect(packing).toMatchObject({ outcome: 'finished', rejected: [] });
        expect(analyzePlacer(packing).firstMistake).toBe(null);
      }
    }),
  );
});

test('a seed gives one game, and seeds differ', async () => {
  const games = [];
  for (const seed of [1, 1, 2, 3, 4, 5]) games.push(sidesOffered(await duel(solver, { ...BOARDS[1], seed })).join());
  expect(games[1]).toBe(games[0]);
  expect(new Set(games).size).toBeGreaterThan(2);
});

test('with no win, it offers the side that is easier to misplace', async () => {
  // A 3 is safe anywhere, since it leaves too little for another. A 1 in the middle leaves no room for a 3.
  const game = { container: 4, sides: [1, 3], budget: 10, squares: [] };
  expect(solveGrid(game).value).toBeGreaterThanOrEqual(10);
  const squares = [
    { x: 3, y: 3, side: 1 },
    { x: 0, y: 3, side: 1 },
    { x: 1, y: 3, side: 1 },
    { x: 2, y: 3, side: 1 },
    { x: 3, y: 0, side: 1 },
  ];
  for (const seed of [1, 2, 3]) expect(sidesOffered(await duel(solver, { ...game, squares, seed }))[5]).toBe(1);
});

test.each([
  [[4], "this game's sides are 2, 3, not 4"],
  [[3, 3], 'costs 9 cells, and the budget has 5 left'],
])('the offers %j break the rules', async (sides, message) => {
  const game = { container: 7, sides: [2, 3], budget: 14 };
  await expect(play(game, { next: ({ squares }) => sides[squares.length] }, solver)).rejects.toThrow(message);
});

describe('analysis', () => {
  const SMALL = { container: 6, sides: [2, 3], budget: solveGrid({ container: 6, sides: [2, 3] }).value };

  test('names the first move that a brute force finds losing, and one that it finds winning', async () => {
    const known = new Map();
    const survives = (squares) =>
      bruteValue(6, SMALL.sides, squares, known) >=
      squares.reduce((left, { side }) => left - side * side, SMALL.budget);
    let mistakes = 0;
    for (let seed = 0; seed < 40; seed++) {
      const random = seededRandom(seed);
      const anywhere = ({ side }, { squares }) => of(freePositions(6, squares, side).sort(() => random() - 0.1)[0]);
      const packing = await duel(anywhere, { ...SMALL, seed });
      const { firstMistake, better } = analyzePlacer(packing);
      const { squares } = packing;
      expect(firstMistake ?? -1).toBe(squares.findIndex((_, at) => !survives(squares.slice(0, at + 1))));
      if (firstMistake === null) continue;
      mistakes++;
      const mended = [...squares.slice(0, firstMistake), { ...squares[firstMistake], ...better }];
      expect([verifyPacking({ ...packing, squares: mended }).legal, survives(mended)]).toEqual([true, true]);
    }
    expect(mistakes).toBeGreaterThan(10);
  });

  test('blames nobody for a game that was lost from the start, and blames giving up', async () => {
    const lost = { ...SMALL, budget: SMALL.budget + 1 };
    expect(analyzePlacer(await duel(careless(1), lost)).firstMistake).toBe(null);
    expect(analyzePlacer(await duel(() => of({ resign: true }), SMALL)).firstMistake).toBe(0);
  });

  test('blames a gap off the grid when nothing else lost the game', async () => {
    const game = { container: 4, sides: [2], budget: 16 };
    const shifted = ({ side, index }, state) =>
      of(index === 0 ? { x: 0.5, y: 0 } : new LegalPositions(state, side).corners()[0]);
    expect(analyzePlacer(await duel(shifted, game))).toMatchObject({
      firstMistake: 0,
      better: { x: 0, y: 0 },
    });
  });

  test("finds the adversary's mistake too", async () => {
    const game = { container: 5, sides: [1, 3], budget: 18 };
    const packing = await play(game, { next: () => 1 }, solver);
    expect(analyzeOfferer(packing)).toEqual({
      firstMistake: 0,
      better: { side: 3 },
      reason: { reply: { x: packing.squares[0].x, y: packing.squares[0].y } },
    });
    expect(analyzeOfferer(await duel(solver, game)).firstMistake).toBe(null);
  });
});
