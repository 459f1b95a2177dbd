import { countPurse, type GameState, listAffordable } from '@squarena/core';
import { makeMove, startState } from '@squarena/grid';
import type { Grade, Puzzle } from '../levels.ts';
import { perfectOfferer, perfectPlacer, playOut, solverFor } from './play.ts';

/** Follows a game without a mistake, and looks at the choice at each of the player's moves. */
export function gradePuzzle(puzzle: Omit<Puzzle, 'awards'>): Grade {
  const offerer = perfectOfferer(puzzle.seed);
  const isPlacer = puzzle.seat === 'placer';
  const line = playOut(startState(puzzle), perfectPlacer, offerer).slice(0, -2);
  const turns = line.filter(({ offer }) => (offer !== null) === isPlacer);
  const luck = turns.reduce((chance, state) => chance * (isPlacer ? shareOfPositions : shareOfSides)(state), 1);

  const offersToPunish = (state: GameState): number => {
    const solver = solverFor(state);
    const { side } = state.offer!;
    const at = solver.positions(side).find((position) => !solver.survives(countPurse(state), { ...position, side }));
    return at
      ? playOut(makeMove(state, { type: 'place', at }), perfectPlacer, offerer).at(-1)!.squares.length -
          state.squares.length
      : 0;
  };
  const lookAhead = isPlacer ? Math.max(0, ...turns.map(offersToPunish)) : turns.length;
  return { moves: turns.length, luck: Number(luck.toPrecision(2)), lookAhead };
}

export function rateDifficulty({ luck, lookAhead }: Grade): number {
  return lookAhead - Math.log2(luck);
}

function shareOfPositions(state: GameState): number {
  const solver = solverFor(state);
  const { side } = state.offer!;
  return solver.safePositions(side, countPurse(state)).length / solver.positions(side).length;
}

function shareOfSides(state: GameState): number {
  const sides = listAffordable(state);
  return (
    sides.filter((side) => !solverFor(state).findSafePosition(side, countPurse(state) - side * side)).length /
    sides.length
  );
}
