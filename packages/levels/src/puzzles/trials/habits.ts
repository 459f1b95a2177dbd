// Rules of thumb that the maker does not know.
import { countPurse, listAffordable, type Square } from '@squarena/core';
import { GridSolver } from '@squarena/grid';
import { placeBest } from '../make/habits.ts';
import type { Seat } from '../puzzle.ts';
import type { PuzzlePlayer, Turn } from '../turn.ts';

/** The lengths of the free stretches in each row and each column, once the square is placed. */
function listGaps(square: Square, { game: { container, squares } }: Turn): number[] {
  const isFree = (x: number, y: number): boolean =>
    [...squares, square].every((one) => x < one.x || y < one.y || x >= one.x + one.side || y >= one.y + one.side);
  const cells = Array.from({ length: container }, (_, at) => at);
  const lines = cells.flatMap((line) => [cells.map((at) => isFree(at, line)), cells.map((at) => isFree(line, at))]);
  return lines.flatMap((line) => (line.map(Number).join('').match(/1+/g) ?? []).map(({ length }) => length));
}

function sumGaps(score: (gap: number, turn: Turn) => number): PuzzlePlayer {
  return placeBest((square, turn) => listGaps(square, turn).reduce((sum, gap) => sum + score(gap, turn), 0));
}

/** Offers the side with the highest score, and among equals the largest. */
function offerBest(score: (side: number, turn: Turn) => number): PuzzlePlayer {
  return (turn) => {
    const scores = listAffordable(turn.state).map((side) => score(side, turn));
    return scores.lastIndexOf(Math.max(...scores));
  };
}

export const HABITS: Readonly<Record<Seat, Readonly<Record<string, PuzzlePlayer>>>> = {
  placer: {
    'keep far from the middle': placeBest(({ x, y, side }, { game }) =>
      Math.hypot(2 * x + side - game.container, 2 * y + side - game.container),
    ),
    'leave the fewest gaps': sumGaps(() => -1),
    'leave long gaps': sumGaps((gap) => gap * gap),
    'leave no gap below the smallest side': sumGaps((gap, { game }) => (gap < game.sides[0]! ? -gap : 0)),
    'leave gaps that the smallest side divides': sumGaps((gap, { game }) => -(gap % game.sides[0]!)),
    'leave gaps that the largest side divides': sumGaps((gap, { game }) => -(gap % game.sides.at(-1)!)),
  },
  offerer: {
    'the side nearest to the last square': offerBest((side, { state }) => -Math.abs(side - state.squares.at(-1)!.side)),
    'the side that costs nearest to a third of the purse': offerBest(
      (side, { state }) => -Math.abs(3 * side ** 2 - countPurse(state)),
    ),
    'the side that the board has least of': offerBest(
      (side, { state }) => -state.squares.filter((square) => square.side === side).length,
    ),
    'the side with the fewest places for each that the purse buys': offerBest(
      (side, { game }) => Math.floor(game.budget / side ** 2) / (1 + new GridSolver(game).positions(side).length),
    ),
  },
};
