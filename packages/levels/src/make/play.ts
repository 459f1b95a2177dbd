import { findForcedEnd, type GameState, type Position, restOfGridGame } from '@squarena/core';
import { choosePerfectPosition, choosePerfectSide, GridSolver, makeMove } from '@squarena/grid';

export type Placer = (state: GameState) => Position | null;
export type Offerer = (state: GameState) => number;

/** A board that needs more search steps than this is too slow for a level. */
export const STEPS = 600_000;

export const perfectPlacer: Placer = (state) => choosePerfectPosition(state, STEPS);

export function perfectOfferer(seed: number): Offerer {
  return (state) => choosePerfectSide(state, seed, STEPS);
}

export function solverFor(state: GameState): GridSolver {
  return new GridSolver(restOfGridGame(state), STEPS);
}

/** Every state from this one to the end. */
export function playOut(start: GameState, placer: Placer, offerer: Offerer): GameState[] {
  const states = [start];
  for (let state = start; !state.end; states.push(state)) {
    const end = findForcedEnd(state);
    state = makeMove(
      state,
      end ?? (state.offer ? { type: 'place', at: placer(state)! } : { type: 'offer', side: offerer(state) }),
    );
  }
  return states;
}
