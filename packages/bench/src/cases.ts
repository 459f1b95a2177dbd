import {
  type Container,
  findByName,
  type GridPosition,
  generateSequence,
  MAX_SEED,
  type SequenceOptions,
  seededRandom,
  UNIT_SQUARE,
} from '@squarena/core';
import { ADVERSARIES, ALGORITHMS, defaultContainerOf } from '@squarena/online';

export const SUITES = ['random', 'structured', 'worst', 'adversaries', 'dynamic', 'grid'] as const;

export type Measure = 'fill' | 'breakingArea' | 'minDensity' | 'sideRatio' | 'survives';

/** One kind of test. Its runs differ by their seed alone. */
export interface BenchCase {
  readonly name: string;
  readonly suite: (typeof SUITES)[number] | 'files';
  readonly container: Container;
  /** The measure that decides who wins a run. */
  readonly measure: Measure;
  /**
   * The fraction of `--runs` that this case gets. A slow case gets less. A case without a seed has 0, which means one
   * run.
   */
  readonly share: number;
  /** A summary of a user's file, which tells whether a later benchmark ran the same input. */
  readonly input?: string;
  /** A case has exactly one of `sides`, `adversary` and `grid`. */
  readonly sides?: (seed: number) => Iterable<number>;
  readonly adversary?: string;
  readonly grid?: GridPosition;
}

/** This is more area than fits, so that every entrant has to reject a square. */
const OVERFULL = { area: 1.3 };
const DYNAMIC_COUNT = 200;

function fixedCase(
  suite: BenchCase['suite'],
  name: string,
  sequence: string,
  options: SequenceOptions,
  share = 1,
): BenchCase {
  const sides = (seed: number): Iterable<number> => generateSequence(sequence, { ...OVERFULL, ...options, seed });
  return { name, suite, container: UNIT_SQUARE, measure: 'fill', share, sides };
}

function dynamicCase(sequence: string, share = 1 / 2): BenchCase {
  const sides = (seed: number): Iterable<number> => generateSequence(sequence, { count: DYNAMIC_COUNT, seed });
  return { name: `dynamic-${sequence}`, suite: 'dynamic', container: 'dynamic', measure: 'sideRatio', share, sides };
}

function gridCase(side: number, sides: readonly number[]): BenchCase {
  const container = { width: side, height: side };
  return {
    name: `grid-${side}`,
    suite: 'grid',
    container,
    measure: 'survives',
    share: 0,
    grid: { container: side, sides },
  };
}

export const BENCH_CASES: readonly BenchCase[] = [
  fixedCase('random', 'uniform-1/4', 'uniform', { max: 1 / 4 }),
  fixedCase('random', 'uniform-1/2', 'uniform', { max: 1 / 2 }),
  fixedCase('random', 'log-uniform', 'log-uniform', {}),
  fixedCase('random', 'uniform-1/16', 'uniform', { max: 1 / 16 }, 1 / 10),
  ...['equal', 'boundary', 'increasing', 'decreasing'].map((name) => fixedCase('structured', name, name, {})),
  {
    name: 'consecutive',
    suite: 'structured',
    container: { width: 300, height: 300 },
    measure: 'fill',
    share: 0,
    sides: () => generateSequence('consecutive'),
  },
  fixedCase('structured', 'reciprocal', 'reciprocal', { count: 1000 }, 0),
  ...ALGORITHMS.flatMap((entry): BenchCase[] => {
    if (!entry.worstKnown) return [];
    const container = defaultContainerOf(entry);
    const sides = entry.worstKnown.flatMap(([count, side]) => Array<number>(count).fill(side));
    // The last side repeats, so that the other entrants have a breaking area too.
    const last = sides.at(-1)!;
    if (container !== 'dynamic') sides.push(...Array<number>(Math.ceil(1 / last ** 2)).fill(last));
    const measure = container === 'dynamic' ? 'minDensity' : 'breakingArea';
    return [{ name: `worst-for-${entry.name}`, suite: 'worst', container, measure, share: 0, sides: () => sides }];
  }),
  ...ADVERSARIES.filter(({ game }) => game !== 'grid').map(
    ({ name, game, searches }): BenchCase => ({
      name,
      suite: 'adversaries',
      container: game === 'growth' ? 'dynamic' : UNIT_SQUARE,
      measure: game === 'growth' ? 'minDensity' : 'breakingArea',
      share: searches ? 1 / 12 : 0,
      adversary: name,
    }),
  ),
  ...['uniform', 'log-uniform', 'increasing', 'decreasing'].map((name) => dynamicCase(name)),
  dynamicCase('consecutive', 0),
  // These boards have so few sequences that an entrant can play them all.
  gridCase(7, [2, 3]),
  gridCase(8, [2, 3]),
  gridCase(9, [2, 3, 4]),
  gridCase(12, [3, 4, 5]),
  gridCase(16, [4, 5, 6, 7]),
];

export function findCase(name: string): BenchCase {
  return findByName(BENCH_CASES, name, 'case');
}

/** Makes a case from a user's own sequence. */
export function caseOfSides(name: string, sides: readonly number[], container: Container): BenchCase {
  const checksum = sides.reduce((sum, side, at) => sum + side * (at + 1), 0);
  const where = container === 'dynamic' ? container : `${container.width}x${container.height}`;
  return {
    name,
    input: `${sides.length} sides, checksum ${checksum}, container ${where}`,
    suite: 'files',
    container,
    measure: container === 'dynamic' ? 'sideRatio' : 'fill',
    share: 0,
    sides: () => sides,
  };
}

/** All that is measured of a case's runs, given the measure that decides it. */
export function listMeasures(deciding: Measure): Measure[] {
  if (deciding === 'survives') return ['survives'];
  return deciding === 'fill' || deciding === 'breakingArea' ? ['fill', 'breakingArea'] : ['sideRatio', 'minDensity'];
}

export function runCountOf({ share }: BenchCase, runs: number): number {
  return Math.max(1, Math.ceil(share * runs));
}

/** Each case draws from its own random stream. Otherwise two cases would be correlated, but counted as independent. */
export function seedOfRun({ name }: BenchCase, seed: number, run: number): number {
  const stream = [...name].reduce((hash, letter) => (Math.imul(hash, 31) + letter.codePointAt(0)!) | 0, 0);
  return Math.floor(seededRandom(seed, Math.imul(stream, 65_599) + run)() * MAX_SEED);
}
