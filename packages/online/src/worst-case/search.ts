import { type Container, InputError, type PackingDocument, packSides, seededRandom, UNIT_SQUARE } from '@squarena/core';
import { createAlgorithm } from '../algorithms/registry.ts';
import { anneal } from './anneal.ts';
import { type Run, sidesOf } from './runs.ts';
import { shrink } from './shrink.ts';
import { breakingTrial, densityTrial, type Trial } from './trial.ts';

export interface WorstCaseTarget {
  readonly algorithm: string;
  /** Whether the container is dynamic. If not, it is the unit square. */
  readonly isDynamic: boolean;
}

/** Rounds are independent, so any number of threads or machines can share a search. */
export interface WorstCaseRound extends WorstCaseTarget {
  readonly seed: number;
  readonly round: number;
}

export interface WorstCase {
  readonly cost: number;
  readonly runs: readonly Run[];
}

/** Rounds use these in turn, because a few squares break some algorithms, while others need many. */
const SCALES = [
  { mostSquares: 12, least: 1 / 64, work: 20_000 },
  { mostSquares: 40, least: 1 / 16, work: 40_000 },
  { mostSquares: 30, least: 1 / 200, work: 40_000 },
  { mostSquares: 200, least: 1 / 32, work: 100_000 },
  { mostSquares: 1500, least: 1 / 128, work: 200_000 },
];
/** The sequence that breaks every algorithm, for when the search has found nothing cheaper. */
const TWO_HALVES = [0.500001, 0.500001];
const MOST_SQUARES = 1500;

/** One annealing run. Unless `shouldStop` cuts it short, equal rounds give equal results. */
export function searchRound(job: WorstCaseRound, shouldStop?: () => boolean): WorstCase {
  const { mostSquares, least, work } = SCALES[job.round % SCALES.length]!;
  const { cost, runs } = anneal({
    random: seededRandom(job.seed, job.round),
    range: { least, most: 1 },
    attempt: (candidate, bound) => trialOf(job, candidate, mostSquares, bound),
    work,
    shouldStop: (best) => best.cost < Infinity && (shouldStop?.() ?? false),
  });
  return { cost, runs };
}

/** Shrinks a sequence that a round found, and replays it before the referee. */
export function documentOfWorstCase(target: WorstCaseTarget, found: WorstCase): PackingDocument {
  if (found.runs.length === 0) throw new InputError('the search ended before it found a sequence; give it longer');
  const { runs } = shrink({ ...found, work: 0 }, (candidate) =>
    trialOf(target, candidate, MOST_SQUARES, found.cost + 1e-3),
  );
  const container = containerOf(target);
  const sides = !target.isDynamic && found.cost > 1 / 2 ? TWO_HALVES : sidesOf(runs);
  return { ...packSides(createAlgorithm(target.algorithm, container), container, sides), algorithm: target.algorithm };
}

function trialOf(target: WorstCaseTarget, runs: readonly Run[], mostSquares: number, bound: number): Trial {
  const algorithm = createAlgorithm(target.algorithm, containerOf(target));
  return target.isDynamic
    ? densityTrial(algorithm, runs, mostSquares)
    : breakingTrial(algorithm, runs, mostSquares, bound);
}

function containerOf({ isDynamic }: WorstCaseTarget): Container {
  return isDynamic ? 'dynamic' : UNIT_SQUARE;
}
