import {
  applyEvent,
  decide,
  findForcedEnd,
  type GameMove,
  type GameState,
  type GridGame,
  type Position,
  restOfGridGame,
  startEvent,
  startGridGame,
} from '@squarena/core';
import { choosePerfectPosition, choosePerfectSide, GridSolver } from '@squarena/grid';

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

export function startState(game: GridGame): GameState {
  return applyEvent(null, startEvent(startGridGame(game)));
}

/** Applies a move, and throws if the rules refuse it. */
export function makeMove(state: GameState, move: GameMove): GameState {
  const decision = decide(state, move);
  if ('reason' in decision) throw new Error(decision.reason);
  return applyEvent(state, decision.event);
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
