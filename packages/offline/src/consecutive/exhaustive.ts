import type { Size } from '@squarena/core';
import { beamsFor } from './beam/search.ts';
import type { Contest } from './contest.ts';
import { type Layout, squareOf } from './layout.ts';
import type { Proof, Team } from './team.ts';

/**
 * A layout, or `none` if this rank's share of the tree has no layout, or `stopped` if the search ended before it knew.
 */
export type Finding = Layout | 'none' | 'stopped';

export type ExhaustiveSearch = (sides: readonly number[], container: Size, walk: Walk) => Finding;

/**
 * The tree is split at this depth. It gives many small subtrees, which balance the load, and little work is repeated
 * above it.
 */
const SPLIT_DEPTH = 3;
const NODES_PER_CHECK = 1024;

/**
 * One rank's walk through a search tree. The ranks take the subtrees in turn. The walk stops when `isWanted` is false.
 */
export class Walk {
  isStopped = false;
  private nodes = 0;
  private subtrees = 0;

  constructor(
    private readonly team: Pick<Team, 'rank' | 'size'>,
    private readonly isWanted: () => boolean,
  ) {}

  /** Whether this rank should search a node. Call it at every node, in the same order for every rank. */
  enters(depth: number): boolean {
    if (++this.nodes % NODES_PER_CHECK === 0 && !this.isWanted()) this.isStopped = true;
    return !this.isStopped && (depth !== SPLIT_DEPTH || this.subtrees++ % this.team.size === this.team.rank);
  }
}

/** The size of beam that takes about a third as long as the nodes between two checks. */
const BEAM_SIZE_PER_CHECK = NODES_PER_CHECK / 12;

/**
 * Searches exhaustively each side that is better than the best so far. Beam searches run in between, because they find
 * a layout far sooner.
 */
export function proveOptimum(contest: Contest, search: ExhaustiveSearch): Proof {
  const { n, team } = contest.terms;
  const beams = beamsFor(contest);
  let credit = n ** 4;
  const runBeams = (): void => {
    for (credit += BEAM_SIZE_PER_CHECK; credit > 0; ) credit -= beams.next().value ?? Infinity;
  };
  runBeams();
  const sides = Array.from({ length: n }, (_, at) => n - at);
  // The search starts at the bound, so that no rank has to wait for what another finds.
  for (let side = contest.bound; contest.improves(side); side -= contest.step) {
    const walk = new Walk(team, () => {
      runBeams();
      return contest.wants(side);
    });
    const finding = search(sides, squareOf(side), walk);
    if (typeof finding === 'object') contest.offer(finding);
    if (finding === 'stopped' && contest.improves(side)) return 'none';
  }
  return 'share';
}
