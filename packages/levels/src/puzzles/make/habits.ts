// Rules of thumb that must not win many hard puzzles.
import { countPurse, listAffordable, type Position, type Square } from '@squarena/core';
import { afterMove, GridSolver } from '@squarena/grid';
import { OFFERERS } from '../../make/players.ts';
import type { Seat } from '../puzzle.ts';
import { keepCorners } from '../temptation.ts';
import type { PuzzlePlayer, Turn } from '../turn.ts';

/** Takes the position with the highest score, and among equals the one that leaves the most room. */
export function placeBest(score: (square: Square, turn: Turn) => number): PuzzlePlayer {
  return (turn) => {
    const scores = turn.squares.map((square) => score(square, turn));
    return scores.indexOf(Math.max(...scores));
  };
}

function listPositionsAfter(square: Square, { game }: Turn, side: number): Position[] {
  return new GridSolver(afterMove(game, square)).positions(side);
}

/** How many squares of a side fit, if they are put in row by row. */
function countInRows(positions: readonly Position[], side: number): number {
  const taken: Position[] = [];
  for (const at of positions.toSorted((a, b) => a.y - b.y || a.x - b.x))
    if (taken.every(({ x, y }) => Math.abs(x - at.x) >= side || Math.abs(y - at.y) >= side)) taken.push(at);
  return taken.length;
}

function countUsableCells(positions: readonly Position[], side: number): number {
  const cellsOf = ({ x, y }: Position): string[] =>
    Array.from({ length: side ** 2 }, (_, cell) => `${x + (cell % side)} ${y + Math.floor(cell / side)}`);
  return new Set(positions.flatMap(cellsOf)).size;
}

function measureDistance(a: Square, b: Square): number {
  return Math.hypot(a.x - b.x + (a.side - b.side) / 2, a.y - b.y + (a.side - b.side) / 2);
}

const PLACING: Record<string, PuzzlePlayer> = {
  'waste the fewest cells': placeBest((square, turn) => {
    const side = turn.game.sides[0]!;
    return countUsableCells(listPositionsAfter(square, turn, side), side);
  }),
  'keep the most positions for the largest side': placeBest(
    (square, turn) => listPositionsAfter(square, turn, listAffordable(turn.state).at(-1) ?? square.side).length,
  ),
  'stay near the last square': placeBest((square, { state }) => -measureDistance(square, state.squares.at(-1)!)),
  'line up with the most edges': placeBest(
    ({ x, y, side }, { state }) =>
      state.squares
        .flatMap((other) => [
          other.x === x,
          other.y === y,
          other.x + other.side === x + side,
          other.y + other.side === y + side,
        ])
        .filter(Boolean).length,
  ),
  'the second roomiest corner': ({ squares }) => Math.max(0, squares.indexOf(keepCorners(squares)[1]!)),
  'the third roomiest corner': ({ squares }) => Math.max(0, squares.indexOf(keepCorners(squares)[2]!)),
  'count the room for each side by itself': placeBest((square, turn) => {
    const hasRoom = (side: number): boolean =>
      countInRows(listPositionsAfter(square, turn, side), side) >= Math.floor(countPurse(turn.state) / side ** 2);
    return listAffordable(turn.state).filter(hasRoom).length;
  }),
};

const RANKS = [0, 1, 2, 3];

/** An adversary has so few sides that every fixed order is a habit: one rank at first, and another from then on. */
const FIXED_ORDERS = RANKS.flatMap((first) =>
  RANKS.flatMap((later): PuzzlePlayer[] => {
    const rankAt = ({ state, moves }: Turn): number =>
      Math.min(state.squares.length === state.given ? first : later, moves.length - 1);
    return [rankAt, (turn) => turn.moves.length - 1 - rankAt(turn)];
  }),
);

const leaveLeastChange: PuzzlePlayer = ({ state }) => {
  const changes = listAffordable(state).map((side) => countPurse(state) % side ** 2);
  return changes.lastIndexOf(Math.min(...changes));
};

const LEVELS_OFFERERS = Object.values(OFFERERS)
  .flat()
  .map(
    (habit): PuzzlePlayer =>
      ({ state }) =>
        listAffordable(state).indexOf(habit(state)),
  );

export const KNOWN_HABITS: Readonly<Record<Seat, readonly PuzzlePlayer[]>> = {
  placer: Object.values(PLACING),
  offerer: [...FIXED_ORDERS, leaveLeastChange, ...LEVELS_OFFERERS],
};
