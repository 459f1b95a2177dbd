import type { Contest } from '../contest.ts';
import { runBeam } from './beam.ts';
import { drawWeights } from './weights.ts';

/** Breadth × n, which is what a beam's time and memory grow with. */
const MAX_BEAM_SIZE = 2_000_000;
const MAX_BREADTH = 100_000;
const GROWTH = 1.3;

/** Improves on the contest's best until time is up or the bound is reached. */
export function searchWithBeams(contest: Contest): void {
  for (const _ of beamsFor(contest));
}

/** Runs one beam at each step, a broader one after each failure, and yields its size. */
export function* beamsFor(contest: Contest): Generator<number, undefined> {
  const { problem, n } = contest.terms;
  // A construction can be far from the bound, so the first targets are large steps. Each failure halves the step.
  let leap = Infinity;
  let breadth = 1;
  while (contest.wants(contest.next)) {
    leap = Math.min(leap, Math.ceil(Math.abs(contest.bound - contest.best) / 2));
    const side = contest.best + contest.step * leap;
    const weights = drawWeights(problem, n, contest.random);
    const layout = runBeam({ problem, n, side, breadth, weights }, contest.random, () => contest.wants(side));
    if (layout) contest.offer(layout);
    yield breadth * n;
    if (contest.improves(side)) {
      leap = Math.ceil(leap / 2);
      breadth = Math.min(Math.ceil(breadth * GROWTH), Math.floor(MAX_BEAM_SIZE / n), MAX_BREADTH);
    } else {
      leap *= 2;
    }
  }
}
