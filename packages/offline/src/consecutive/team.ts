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
 * What a thread has proved about the sides that are better than the team's best. `whole`: they have no layout. `share`:
 * this thread's share of the search has none. `none`: nothing is proved. The shares of all ranks together make a whole
 * proof.
 */
export type Proof = 'whole' | 'share' | 'none';
