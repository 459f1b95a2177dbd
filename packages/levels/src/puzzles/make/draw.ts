import type { Random } from '@squarena/core';
import { GridSolver } from '@squarena/grid';
import { drawSquares } from '../../make/search.ts';
import type { SeatedGame } from '../puzzle.ts';
import type { Tier } from './tiers.ts';

/** More starting squares make a board look crowded. */
const MOST_GIVEN = 8;

/** A random game that the solver proves the player's seat can only just win. It is null if the board is unsuitable. */
export function drawGame({ seat, boards, cover, mostSquares }: Tier, random: Random): SeatedGame | null {
  const board = boards[Math.floor(random() * boards.length)]!;
  // A starting square that is smaller than any on offer makes far more shapes of free space possible.
  const squares = drawSquares({ board: { ...board, sides: [board.sides[0]! - 1, ...board.sides] }, cover }, random);
  const solver = new GridSolver({ ...board, squares });
  const cheapest = board.sides[0]! ** 2;
  const largestPurse = (mostSquares + 1) * cheapest - 1;
  // Every side on show must have room and be affordable, and still leave a game to play.
  const leastPurse = Math.max(board.sides.at(-1)! ** 2, 2 * cheapest);
  if (squares.length > MOST_GIVEN || !solver.survives(leastPurse)) return null;
  let value = leastPurse;
  while (solver.survives(value + 1)) if (++value > largestPurse) return null;
  // The adversary gets some change, or the winning list would be the one that costs exactly the purse.
  const budget = seat === 'placer' ? value : value + 1 + Math.floor(random() * cheapest);
  return budget <= largestPurse ? { seat, ...board, squares, budget } : null;
}
