import type { GridGame } from '@squarena/core';
import type { Theme } from './themes.ts';

export type Seat = 'placer' | 'offerer';

/** A grid game, and the seat that the player takes in it. */
export interface SeatedGame extends Required<GridGame> {
  readonly seat: Seat;
}

export interface RatedPuzzle extends SeatedGame {
  /** Players store it. It is made from the seat, the board and the purse, and from nothing else. */
  readonly id: string;
  /** It comes from simulated players, not from people. */
  readonly rating: number;
  readonly themes: readonly Theme[];
}
