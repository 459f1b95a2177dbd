import { type GameState, type Position, restOfGridGame } from '@squarena/core';
import { afterMove, findList, listTemptingMistakes, listWinningOffers } from './reasons.ts';
import { GridSolver } from './solver.ts';

/** What the solver knows of one turn. */
export interface Advice {
  /** The seat that wins if nobody errs from here. */
  readonly winner: 'placer' | 'offerer';
  /** For a square on offer: all its positions, those that leave the most room first. */
  readonly winning: readonly Position[];
  readonly losing: readonly Position[];
  /** With no square on offer: the sides that win. */
  readonly sides: readonly number[];
}

export function adviseTurn(state: GameState, steps?: number): Advice {
  const game = restOfGridGame(state);
  const solver = new GridSolver(game, steps);
  if (!state.offer) {
    const sides = listWinningOffers(game, solver);
    return { winner: sides.length > 0 ? 'offerer' : 'placer', winning: [], losing: [], sides };
  }
  const { side } = state.offer;
  const [winning, losing]: [Position[], Position[]] = [[], []];
  for (const position of solver.positions(side))
    (solver.survives(game.budget, { ...position, side }) ? winning : losing).push(position);
  return { winner: winning.length > 0 ? 'placer' : 'offerer', winning, losing, sides: [] };
}

/** The list to think about in a turn: one that punishes a tempting position, or for the offerer one that does not fit. */
export function findWorry(state: GameState, steps?: number): readonly number[] | undefined {
  const game = restOfGridGame({ ...state, offer: null });
  if (!state.offer) return findList(game);
  const { side } = state.offer;
  return listTemptingMistakes(game, side, steps)
    .map((position) => findList(afterMove(game, { ...position, side })))
    .find(Boolean);
}
