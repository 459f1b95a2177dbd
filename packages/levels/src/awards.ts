import type { GameState } from '@squarena/core';
import type { Puzzle } from './levels.ts';

/** The cells to place for one, two and three stars. */
export function listAwards(budget: number): number[] {
  return [Math.round(0.7 * budget), Math.round(0.82 * budget), budget];
}

/** The seat that has won an ended grid game. It is null if the game is still on, or was abandoned or forfeited. */
export function findWinner({ end, offer }: GameState): Puzzle['seat'] | null {
  if (end?.outcome !== 'finished' && end?.outcome !== 'resigned') return null;
  return offer ? 'offerer' : 'placer';
}

/** The cells that the placer has placed, or the whole budget once it has won. */
export function scoreCells(state: GameState): number {
  if (findWinner(state) === 'placer') return state.budget!;
  return state.squares.slice(state.given).reduce((cells, { side }) => cells + side * side, 0);
}

export function countStars({ seat, awards }: Puzzle, state: GameState): number {
  if (findWinner(state) === seat) return awards.length;
  return seat === 'placer' ? awards.slice(0, -1).filter((cells) => scoreCells(state) >= cells).length : 0;
}
