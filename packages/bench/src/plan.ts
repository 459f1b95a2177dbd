import { MIN_RELATIVE_SIDE, type PackingDocument } from '@squarena/core';
import { type ContainerKind, findAlgorithm, type Guarantee, kindOfContainer } from '@squarena/online';
import { type BenchmarkRun, type Measures, measureRun } from './benchmark-run.ts';
import { type BenchCase, type Measure, runCountOf } from './cases.ts';
import type { RunResult } from './run-result.ts';

export interface Entrant {
  /** Unique in its benchmark. */
  readonly name: string;
  /** `offline` sees a whole sequence at once. It shows what being online costs, and competes with nobody. */
  readonly kind: 'algorithm' | 'module' | 'bot' | 'offline';
  /** The algorithm's name, the module's path or the bot's command. */
  readonly source: string;
  readonly containers: readonly ContainerKind[];
  readonly guarantee: Guarantee | null;
}

export const OFFLINE_ENTRANT: Entrant = {
  name: 'offline (best found)',
  kind: 'offline',
  source: 'offline',
  containers: ['dynamic'],
  guarantee: null,
};

export function entrantOf(algorithm: string): Entrant {
  const { name, containers, guarantee } = findAlgorithm(algorithm);
  return { name, kind: 'algorithm', source: name, containers, guarantee };
}

/** Some runs in a row of one entrant on one case: the unit of work. */
export interface Leg {
  readonly entrant: Entrant;
  readonly benchCase: BenchCase;
  readonly firstRun: number;
  readonly runCount: number;
}

export interface Score extends Measures {
  readonly run: number;
  readonly placed: number;
  readonly seconds: number;
  readonly forfeit?: string;
}

export interface Picture {
  readonly run: number;
  /** The run's result, as `meritOf` gives it. */
  readonly merit: number;
  readonly packing: PackingDocument;
}

export interface LegResult {
  readonly scores: readonly Score[];
  /** The best and the worst packing, if they were asked for. */
  readonly pictures: readonly Picture[];
}

const RUNS_IN_LEG = 25;

export function planLegs(entrants: readonly Entrant[], cases: readonly BenchCase[], runs: number): Leg[] {
  return cases.flatMap((benchCase) =>
    entrants
      .filter((entrant) => enters(entrant, benchCase))
      .flatMap((entrant) => {
        // A user's code may hang, and then only that run should be lost. A duel is slow enough to be a leg by itself.
        const length = entrant.kind === 'module' || entrant.kind === 'bot' || benchCase.adversary ? 1 : RUNS_IN_LEG;
        const total = runCountOf(benchCase, runs);
        return Array.from({ length: Math.ceil(total / length) }, (_, at) => ({
          entrant,
          benchCase,
          firstRun: at * length,
          runCount: Math.min(length, total - at * length),
        }));
      }),
  );
}

export async function runLeg(
  { benchCase, firstRun, runCount }: Omit<Leg, 'entrant'>,
  options: { readonly seed: number; readonly withPictures: boolean },
  attempt: (benchmarkRun: BenchmarkRun) => Promise<RunResult> | RunResult,
): Promise<LegResult> {
  const scores: Score[] = [];
  let pictures: Picture[] = [];
  for (let run = firstRun; run < firstRun + runCount; run++) {
    const { packing, seconds, forfeit } = await attempt({ benchCase, seed: options.seed, run });
    const measures = packing && forfeit === undefined ? measureRun(packing, benchCase.container === 'dynamic') : {};
    const score = { run, ...measures, placed: packing?.squares.length ?? 0, seconds, forfeit };
    scores.push(score);
    if (options.withPictures && packing)
      pictures = bestAndWorst([...pictures, { run, merit: meritOf(score, benchCase.measure), packing }]);
  }
  return { scores, pictures };
}

/** No container may grow to more than this many times its smallest square, so no legal run has a greater side ratio. */
export const WORST_SIDE_RATIO: number = 1 / MIN_RELATIVE_SIDE;

/** What a run counts as in a mean or a plot. A forfeit counts as the worst result that the measure allows. */
export function resultOf(score: Score, measure: Measure): number | undefined {
  if (score.forfeit === undefined) return score[measure];
  return measure === 'sideRatio' ? WORST_SIDE_RATIO : 0;
}

/** This is below any real result, but still a number that JSON can hold. */
const FORFEIT_MERIT = -1e300;
/** The merit when the sequence ended before the entrant rejected a square. */
const UNBROKEN_MERIT = 1e300;

/** Turns a score into one number, for which higher is always better. */
export function meritOf(score: Score, measure: Measure): number {
  if (score.forfeit !== undefined) return FORFEIT_MERIT;
  const value = score[measure];
  if (value === undefined) return UNBROKEN_MERIT;
  return measure === 'sideRatio' ? -value : value;
}

/** Ties are broken by run number, so the choice does not depend on the order in which legs finish. */
export function bestAndWorst(pictures: readonly Picture[]): Picture[] {
  const sorted = pictures.toSorted((a, b) => b.merit - a.merit || a.run - b.run);
  return sorted.length > 2 ? [sorted[0]!, sorted.at(-1)!] : sorted;
}

function enters({ kind, containers }: Entrant, { container, measure }: BenchCase): boolean {
  return kind === 'offline' ? measure === 'sideRatio' : containers.includes(kindOfContainer(container));
}
