import {
  checkGridPosition,
  createReferee,
  type GameState,
  InputError,
  isOnGrid,
  type PackingDocument,
  type Position,
  restOfGridGame,
  roundDown,
} from '@squarena/core';
import { playLine } from './line.ts';
import { findWinningSide } from './perfect-play.ts';
import { afterMove, findReason, type Reason } from './reasons.ts';
import { GridSolver } from './solver.ts';

export interface Analysis<Better, Why> {
  /** The index of the first square whose move turned a win into a loss. */
  readonly firstMistake: number | null;
  readonly better: Better | null;
  /** Why the board just after the mistake is lost. It is null if the player gave up, or lost only by leaving the grid. */
  readonly reason: Why | null;
}

/** An offer fails to a `reply` after which the placer can always hold out. */
export type OffererAnalysis = Analysis<{ side: number }, { reply: Position }>;

export interface PlacerAnalysis extends Analysis<Position, Reason> {
  /** All positions that would have won. */
  readonly safe: readonly Position[];
}

/** Finds the placer's first mistake. Giving up a game that could be won counts as a mistake too. */
export function analyzePlacer(packing: PackingDocument, steps?: number): PlacerAnalysis {
  const turns = replayGridGame(packing).filter(({ offer }) => offer);
  const isMistake = (state: GameState): boolean => {
    const game = restOfGridGame(state);
    const solver = new GridSolver(game, steps);
    const played = packing.squares[state.offer!.index];
    return !(played && solver.survives(game.budget, played)) && listSafe(state).length > 0;
  };
  const listSafe = (state: GameState): Position[] => {
    const game = restOfGridGame(state);
    const { side } = state.offer!;
    const referee = createReferee(state);
    const safe = new GridSolver(game, steps).safePositions(side, game.budget);
    return safe.filter(({ x, y }) => !referee.judge(x, y, side));
  };
  // A game that was never lost on the grid can still be lost to the gaps beside a square off it.
  const isOffGrid = (state: GameState): boolean => {
    const played = packing.squares[state.offer!.index];
    return packing.rejected.length > 0 && played !== undefined && !isOnGrid(played) && listSafe(state).length > 0;
  };
  const turn = turns.find(isMistake) ?? turns.find(isOffGrid);
  if (!turn) return { firstMistake: null, better: null, reason: null, safe: [] };
  const safe = listSafe(turn);
  const { index } = turn.offer!;
  const played = packing.squares[index];
  const reason = played && findReason(afterMove(restOfGridGame({ ...turn, offer: null }), played), steps);
  return { firstMistake: index, better: safe[0]!, reason: reason ?? null, safe };
}

export function analyzeOfferer(packing: PackingDocument, steps?: number): OffererAnalysis {
  for (const state of replayGridGame(packing).filter(({ offer }) => !offer)) {
    const game = restOfGridGame(state);
    const solver = new GridSolver(game, steps);
    const side = findWinningSide(state, solver);
    const index = state.squares.length;
    const offered = (packing.squares[index] ?? packing.rejected[0])?.side;
    if (!side || offered === side) continue;
    if (!offered) return { firstMistake: index, better: { side }, reason: null };
    const purse = game.budget - offered ** 2;
    const played = packing.squares[index];
    const reply =
      played && solver.survives(purse, played) ? roundDown(played) : solver.findSafePosition(offered, purse);
    if (reply) return { firstMistake: index, better: { side }, reason: { reply: { x: reply.x, y: reply.y } } };
  }
  return { firstMistake: null, better: null, reason: null };
}

/** The state before each move of a game's document, and after its last. */
function replayGridGame(packing: PackingDocument): GameState[] {
  const { container, sides, budget, given = 0, rejected } = packing;
  if (sides === undefined || budget === undefined || container.width !== container.height)
    throw new InputError('this is no grid game: expected a square "container", "sides" and "budget"');
  const { squares } = checkGridPosition({ container: container.width, sides, squares: packing.squares });
  const opening = { container: container.width, sides, budget, squares: squares.slice(0, given) };
  return playLine(opening, squares.slice(given), rejected[0]?.side);
}
