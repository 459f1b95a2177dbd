// What the modes of the grid game share.
import type { SeatName } from '@squarena/client';
import { startGridGame } from '@squarena/core';
import { findWinner, type Puzzle } from '@squarena/levels';
import type { Settings } from '../record.ts';
import type { ModeWords } from './mode.ts';

/** The solver takes the seat that the player does not. */
export function seatSolver(players: SeatName, seed: number): Pick<Settings, 'adversary' | 'algorithm' | 'seed'> {
  return players === 'placer' ? { adversary: 'perfect', seed } : { algorithm: 'perfect' };
}

export function setUpPuzzle(puzzle: Puzzle): Omit<Settings, 'mode' | 'practice'> {
  return { ...startGridGame(puzzle), ...seatSolver(puzzle.seat, puzzle.seed) };
}

export const GRID_WORDS: ModeWords = {
  title: ({ grid }) => `Grid ${grid!.container} × ${grid!.container}`,
  goal: (_info, seat) =>
    seat === 'offerer'
      ? 'Spend your purse so that a square does not fit.'
      : 'Place every square until the adversary’s purse runs out.',
  result(state, seat) {
    const winner = findWinner(state);
    if (seat) return seat === winner ? 'You win!' : seat === 'placer' ? 'The adversary wins' : 'The placer held out';
    return winner === 'offerer' ? 'The adversary wins' : 'The placer wins';
  },
};
