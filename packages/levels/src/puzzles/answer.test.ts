import { findForcedEnd, listAffordable, listGridPositions, restOfGridGame, seededRandom } from '@squarena/core';
import { GridSolver, makeMove, startState } from '@squarena/grid';
import { expect, test } from 'vitest';
import { answerPuzzle } from './answer.ts';
import { loadAllPuzzles } from './load.ts';
import { MOST_MOVES } from './make/judge.ts';
import { listTempting } from './temptation.ts';
import { listMainLine, startPuzzle, walkTurns } from './turn.ts';

// Every move here is made by `makeMove`, which asks the referee.
const offer = (state, side) => makeMove(state, { type: 'offer', side });
const place = (state, at) => makeMove(state, { type: 'place', at });

const random = seededRandom(1);
const sample = (await loadAllPuzzles()).filter(() => random() < 0.03);
const SMALL = { container: 5, sides: [2, 3], budget: 13 };

test('a placer who leaves no room for the 3 has made a mistake, and one who does has solved it', () => {
  const start = startState(SMALL);
  expect(answerPuzzle(start, 'placer')).toEqual({ kind: 'move', move: { type: 'offer', side: 2 } });
  expect(answerPuzzle(place(offer(start, 2), { x: 1, y: 1 }), 'placer')).toEqual({ kind: 'mistake' });
  expect(answerPuzzle(place(offer(start, 2), { x: 0, y: 0 }), 'placer')).toEqual({ kind: 'solved' });
});

test('an adversary must begin with the 3 when it can buy two of them', () => {
  const start = startState({ ...SMALL, budget: 18 });
  expect(answerPuzzle(offer(start, 2), 'offerer')).toEqual({ kind: 'mistake' });
  expect(answerPuzzle(offer(start, 3), 'offerer')).toEqual({ kind: 'solved' });
});

test('a game that has ended is solved for its winner alone', () => {
  const stuck = offer(place(offer(startState(SMALL), 2), { x: 1, y: 1 }), 3);
  const ended = makeMove(stuck, findForcedEnd(stuck));
  expect(answerPuzzle(stuck, 'offerer').kind).toBe('solved');
  expect(['offerer', 'placer'].map((seat) => answerPuzzle(ended, seat).kind)).toEqual(['solved', 'mistake']);
});

test("the computer does not move in the player's turn", () => {
  expect(() => answerPuzzle(startState(SMALL), 'offerer')).toThrow("it is the player's turn");
  expect(() => answerPuzzle(offer(startState(SMALL), 2), 'placer')).toThrow("it is the player's turn");
});

test('the tempting positions on an empty board are in its corners', () => {
  const tempting = listTempting(new GridSolver({ container: 6, sides: [2] }), 2);
  expect(tempting.map(({ x, y }) => [x % 4, y % 4])).toEqual(Array(3).fill([0, 0]));
});

/** Plays every offer and every tempting reply to the end, without asking the solver who wins. */
function winsByTemptingMoves(state) {
  return listAffordable(state).every((side) => {
    const replies = listTempting(new GridSolver(restOfGridGame(state)), side);
    return replies.length > 0 && replies.every((at) => winsByTemptingMoves(place(offer(state, side), at)));
  });
}

/** Plays every reply to the square on offer, and then the largest side, to the end. */
function winsByLargestSides(state) {
  return listGridPositions(state, state.offer.side).every((at) => {
    const next = place(state, at);
    const largest = listAffordable(next).at(-1);
    return largest !== undefined && winsByLargestSides(offer(next, largest));
  });
}

test.each([
  ['placer', winsByTemptingMoves],
  ['offerer', winsByLargestSides],
])("a %s's puzzle is solved exactly when the tempting moves cannot lose it", (seat, winsAnyway) => {
  const seen = new Set();
  for (const turn of sample
    .filter((puzzle) => puzzle.seat === seat)
    .flatMap((puzzle) => listMainLine(startPuzzle(puzzle)))) {
    const move = turn.followAll().findIndex((outcome) => outcome !== 'mistake');
    const isSolved = turn.follow(move) === 'solved';
    expect(winsAnyway(makeMove(turn.state, turn.moves[move]))).toBe(isSolved);
    seen.add(isSolved);
  }
  expect(seen.size).toBe(2);
});

test('every turn that can be reached has a winning move, and comes within five moves', () => {
  for (const puzzle of sample) {
    for (const { turn, number } of walkTurns(startPuzzle(puzzle))) {
      expect(turn.followAll().some((outcome) => outcome !== 'mistake')).toBe(true);
      expect(number).toBeLessThanOrEqual(MOST_MOVES);
    }
  }
});

test('the computer sets a trap at once when it can', () => {
  const turns = sample.filter(({ seat }) => seat === 'placer').flatMap((puzzle) => listMainLine(startPuzzle(puzzle)));
  for (const { game, state } of turns) {
    const solver = new GridSolver(game);
    const traps = listAffordable({ ...state, offer: null }).filter((side) =>
      listTempting(solver, side).some((square) => !solver.survives(game.budget - side ** 2, square)),
    );
    if (traps.length > 0) expect(traps).toContain(state.offer.side);
  }
});
