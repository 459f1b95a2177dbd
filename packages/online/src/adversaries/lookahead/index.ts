/*
 * A searching adversary for the dynamic container. With sides other than those of Theorem 4 it gets below 3/7
 * against every player who pushes each square into a corner of the free space. Other replies are not searched,
 * but met by searching again from the real board. It is not proved that every player loses.
 */
import { formatNumber, type GameState, seededRandom, type Verdict } from '@squarena/core';
import type { Adversary, AdversaryEntry } from '../entry.ts';
import { FIRST_SIDE, isNearSizeLimit } from '../growth.ts';
import { outlineOf } from './outline.ts';
import { Search } from './search.ts';

/** This is about the lowest density that the search can force within a dozen squares. */
const GOAL = 0.4268;
/** The search is limited by work and not by time, so that a seed gives the same game on any machine. */
const WORK_PER_MOVE = 200_000;
const MOST_SQUARES = 500;

export const lookahead: AdversaryEntry = {
  name: 'lookahead',
  summary: `searches ahead, and forces the density below 3/7, to ${GOAL}`,
  citation: 'Squarena',
  game: 'growth',
  takes: [],
  searches: true,
  finalDensity: () => GOAL,
  create: ({ seed = 1 }, memory) => new Lookahead(seed, memory as readonly number[] | undefined),
};

class Lookahead implements Adversary {
  /** The seed picks the second side, and the search finds its way from there. */
  private readonly secondSide: number;

  /** `memory` holds the offers that are decided already. */
  constructor(
    seed: number,
    public memory: readonly number[] = [],
  ) {
    this.secondSide = (FIRST_SIDE * (10 + Math.floor(seededRandom(seed)() * 11))) / 20;
  }

  next(state: GameState): number | Verdict {
    const { squares, density } = state;
    if (squares.length === 0) return FIRST_SIDE;
    if (density <= GOAL) return { reason: `the density fell to ${formatNumber(density)}, below 3/7` };
    if (squares.length >= MOST_SQUARES || isNearSizeLimit(state)) {
      return { reason: `the player stayed above ${GOAL} for ${squares.length} squares` };
    }
    if (squares.length === 1) return this.secondSide;
    if (this.memory.length === 0) {
      const { side, times } = new Search([1, 1 / 2], GOAL, WORK_PER_MOVE).bestLine(outlineOf(state));
      this.memory = Array(times).fill(side);
    }
    const [next, ...rest] = this.memory;
    this.memory = rest;
    return next!;
  }
}
