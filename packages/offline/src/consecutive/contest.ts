import { MAX_SEED, type Random, seededRandom } from '@squarena/core';
import { areaBound } from './area-bound.ts';
import type { Layout, Problem } from './layout.ts';
import type { Team } from './team.ts';

export interface Terms {
  readonly problem: Problem;
  readonly n: number;
  readonly seed: number;
  readonly team: Team;
  /** The time at which to stop, on the clock of `Date.now`. */
  readonly deadline: number;
  /** A cover by fewer squares, for `expand`. */
  readonly from?: Layout;
}

/** Spreads the ranks' seeds, so that rank 1 of one seed does not repeat rank 0 of the next. */
const SEED_STRIDE = 0x9e3779b9;

/**
 * One thread's search for the best side. A method offers it layouts, and asks it which sides are still worth trying.
 */
export class Contest {
  readonly bound: number;
  /** Added to a side, it gives the next better one. */
  readonly step: number;
  readonly random: Random;
  private ownBest: number;

  constructor(
    readonly terms: Terms,
    private readonly onImprovement: (layout: Layout) => void,
  ) {
    const { problem, n, seed, team } = terms;
    this.bound = areaBound(problem, n);
    this.step = problem === 'pack' ? -1 : 1;
    this.random = seededRandom((seed + team.rank * SEED_STRIDE) % (MAX_SEED + 1));
    this.ownBest = -this.step * Infinity;
  }

  get best(): number {
    const shared = this.terms.team.bestSide();
    return shared !== undefined && this.step * shared > this.step * this.ownBest ? shared : this.ownBest;
  }

  /** The side that is one better than the best so far. */
  get next(): number {
    return this.best + this.step;
  }

  get hasTime(): boolean {
    return Date.now() < this.terms.deadline;
  }

  improves(side: number): boolean {
    return this.step * side > this.step * this.best;
  }

  /** Whether `side` would be an improvement that the area allows, and there is time to look for it. */
  wants(side: number): boolean {
    return this.improves(side) && this.step * side <= this.step * this.bound && this.hasTime;
  }

  offer(layout: Layout): void {
    const side = layout.container.width;
    if (this.step * side <= this.step * this.ownBest) return;
    this.ownBest = side;
    this.onImprovement(layout);
  }
}
