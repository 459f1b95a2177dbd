// The computer's side of a puzzle. Its answer depends on the state alone.
import {
  type GameMove,
  type GameState,
  type GridGame,
  InputError,
  listAffordable,
  restOfGridGame,
} from '@squarena/core';
import { afterMove, fitList, GridSolver, listWinningOffers } from '@squarena/grid';
import { findWinner } from '../awards.ts';
import type { Seat } from './puzzle.ts';
import { listSoonestTraps, listTempting } from './temptation.ts';

export type PuzzleAnswer =
  /** The player's last move let the win go. */
  | { readonly kind: 'mistake' }
  /** No tempting move can lose any more. */
  | { readonly kind: 'solved' }
  | { readonly kind: 'move'; readonly move: GameMove };

/** Call it at the start of a placer's puzzle, and after each move of the player, who has the `seat`. */
export function answerPuzzle(state: GameState, seat: Seat): PuzzleAnswer {
  if (state.end) return { kind: findWinner(state) === seat ? 'solved' : 'mistake' };
  if ((state.offer !== null) === (seat === 'placer')) throw new InputError("it is the player's turn in this puzzle");
  return state.offer ? answerOfferer(restOfGridGame({ ...state, offer: null }), state.offer.side) : answerPlacer(state);
}

function answerPlacer(state: GameState): PuzzleAnswer {
  const game = restOfGridGame(state);
  const solver = new GridSolver(game);
  if (!solver.survives(game.budget)) return { kind: 'mistake' };
  const traps = listSoonestTraps(game);
  const hasMoved = state.squares.length > (state.given ?? 0);
  const offers = traps.length > 0 || hasMoved ? traps : listAffordable(state);
  const [best] = offers
    .map((side) => ({ side, danger: measureDanger(solver, side, game.budget - side ** 2) }))
    .sort((a, b) => b.danger - a.danger || a.side - b.side);
  return best ? { kind: 'move', move: { type: 'offer', side: best.side } } : { kind: 'solved' };
}

/** How many tempting positions lose before one wins. The share of all positions that lose settles ties. */
function measureDanger(solver: GridSolver, side: number, purse: number): number {
  const tempting = listTempting(solver, side);
  const firstSafe = tempting.findIndex((square) => solver.survives(purse, square));
  const safeShare = solver.safePositions(side, purse).length / solver.positions(side).length;
  return (firstSafe < 0 ? tempting.length : firstSafe) + 1 - safeShare;
}

/** The tempting offer is the largest side. So the computer replies where sending only the largest would fail. */
function answerOfferer(game: Required<GridGame>, side: number): PuzzleAnswer {
  const solver = new GridSolver(game);
  const purse = game.budget - side ** 2;
  if (solver.findSafePosition(side, purse)) return { kind: 'mistake' };
  const obvious = spendOnLargest(game.sides, purse);
  const [best] = solver
    .positions(side)
    .map((at) => ({ at, next: afterMove(game, { ...at, side }) }))
    .filter(({ next }) => fitList(next, obvious))
    .map(({ at, next }) => ({ at, wins: listWinningOffers(next, new GridSolver(next)).length }))
    .sort((a, b) => a.wins - b.wins);
  return best ? { kind: 'move', move: { type: 'place', at: best.at } } : { kind: 'solved' };
}

/** The offers of an adversary who always sends the largest side that it can pay for. */
function spendOnLargest(sides: readonly number[], purse: number): number[] {
  const side = sides.findLast((candidate) => candidate ** 2 <= purse);
  return side ? [side, ...spendOnLargest(sides, purse - side ** 2)] : [];
}
