/** Lets several threads work on one question. Each calls the solver with its own rank. */
export interface Team {
  /** From 0 to `size` - 1. */
  readonly rank: number;
  readonly size: number;
  /** The best side that any thread has reported, if one has. It is read often, and never gets worse. */
  bestSide(): number | undefined;
}

export const ALONE: Team = { rank: 0, size: 1, bestSide: () => undefined };

/**
 * What a thread has proved of the sides better than the team's best: that there is no layout (`whole`), that its own
 * `share` of the search holds none, or nothing. The shares of all ranks together make a whole proof.
 */
export type Proof = 'whole' | 'share' | 'none';
