import { findByName, type GridGame } from '@squarena/core';
import made from './levels.json' with { type: 'json' };

/** A grid game that can be won, against the solver with a fixed seed. */
export interface Puzzle extends Required<GridGame> {
  /** The seat that the player takes. */
  readonly seat: 'placer' | 'offerer';
  readonly seed: number;
  /** The cells to place for each star. The last is the budget, which means a win. */
  readonly awards: readonly number[];
}

export interface Grade {
  /** The player's moves in a game without a mistake. */
  readonly moves: number;
  /** The chance that random moves would all be safe in that game. */
  readonly luck: number;
  /** How many offers ahead one must look to see why the most tempting mistake loses. */
  readonly lookAhead: number;
}

export interface Level extends Puzzle {
  /** Players' progress is stored under it, so a released level keeps its id and its puzzle. */
  readonly id: string;
  readonly chapter: string;
  readonly lesson?: string;
  readonly grade: Grade;
  /** How many squares its reasons have on average. Past the first steps, a chapter's levels are in this order. */
  readonly reasonLength: number;
}

export const LEVELS = made as readonly Level[];

export function findLevel(id: string): Level {
  return findByName(
    LEVELS.map((level) => ({ name: level.id, level })),
    id,
    'level',
  ).level;
}

/** Players count levels from 1. */
export function numberLevel(level: Level): number {
  return LEVELS.indexOf(level) + 1;
}
