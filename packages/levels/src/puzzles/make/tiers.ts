import type { GridPosition } from '@squarena/core';
import type { Seat } from '../puzzle.ts';

/** A range of difficulty, and where to look for its puzzles. */
export interface Tier {
  readonly seat: Seat;
  readonly count: number;
  /** From the first rating up to, but not including, the second. */
  readonly ratings: readonly [number, number];
  readonly boards: readonly GridPosition[];
  /** The least and the greatest share of the board that the starting squares cover. */
  readonly cover: readonly [number, number];
  /** The purse buys at most so many of the smallest squares. It keeps a puzzle short, and the computer quick. */
  readonly mostSquares: number;
  /** A game is only rated if its first move needs this look-ahead, because most games are far too easy. */
  readonly leastLookAhead: number;
}

function board(container: number, ...sides: number[]): GridPosition {
  return { container, sides };
}

// No board is wider than 12 cells, so that a finger can hit a cell on a phone.
const SMALL = [board(6, 2, 3), board(7, 2, 3), board(7, 2, 3, 4), board(8, 2, 3), board(8, 2, 3, 4), board(8, 3, 4)];
const MIDDLE = [
  board(7, 2, 3),
  board(8, 2, 3),
  board(8, 2, 3, 4),
  board(9, 2, 3, 4),
  board(9, 2, 3, 5),
  board(10, 3, 4),
  board(10, 3, 4, 5),
];
const LARGE = [
  board(7, 2, 3),
  board(8, 2, 3),
  board(8, 2, 3, 4),
  board(9, 2, 3),
  board(9, 2, 3, 4),
  board(11, 3, 4),
  board(11, 3, 4, 5),
  board(12, 3, 4),
  board(12, 3, 4, 5),
];
const MANY_SIDES = [
  board(8, 2, 3, 4),
  board(9, 2, 3, 4),
  board(10, 2, 3, 4),
  board(10, 2, 3, 4, 5),
  board(11, 3, 4, 5),
  board(12, 3, 4, 5),
  board(12, 3, 4, 5, 6),
];

const EASY = { seat: 'placer', boards: SMALL, cover: [0.15, 0.5], mostSquares: 5 } as const;
const MEDIUM = { seat: 'placer', boards: MIDDLE, cover: [0.15, 0.45], mostSquares: 7 } as const;
const HARD = { seat: 'placer', boards: LARGE, cover: [0.17, 0.4], mostSquares: 9 } as const;
const ADVERSARY = { seat: 'offerer', boards: MANY_SIDES, cover: [0.15, 0.5], mostSquares: 9 } as const;

export const TIERS: readonly Tier[] = [
  { ...EASY, count: 80, ratings: [0, 400], leastLookAhead: 0 },
  { ...EASY, count: 200, ratings: [400, 600], leastLookAhead: 0 },
  { ...EASY, count: 380, ratings: [600, 900], leastLookAhead: 0 },
  { ...MEDIUM, count: 850, ratings: [900, 1500], leastLookAhead: 1 },
  { ...HARD, count: 1000, ratings: [1500, Infinity], leastLookAhead: 3 },
  { ...HARD, count: 350, ratings: [1800, Infinity], leastLookAhead: 4 },
  { ...ADVERSARY, count: 200, ratings: [900, 1400], leastLookAhead: 2 },
  { ...ADVERSARY, count: 140, ratings: [1400, Infinity], leastLookAhead: 4 },
];
