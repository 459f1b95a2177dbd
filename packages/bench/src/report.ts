import type { Guarantee } from '@squarena/online';
import { type BenchCase, listMeasures, type Measure } from './cases.ts';
import {
  bestAndWorst,
  type Entrant,
  type Leg,
  type LegResult,
  meritOf,
  type Picture,
  resultOf,
  type Score,
} from './plan.ts';
import { type Estimate, estimateOf, type Tally, tallyOf } from './statistics.ts';

export const REPORT_FORMAT = 'squarena-bench/1';

export const MEASURES: Readonly<Record<Measure, { readonly label: string; readonly isHigherBetter: boolean }>> = {
  fill: { label: 'fill', isHigherBetter: true },
  breakingArea: { label: 'breaking area', isHigherBetter: true },
  minDensity: { label: 'least density', isHigherBetter: true },
  sideRatio: { label: 'side ratio', isHigherBetter: false },
  survives: { label: 'budget survived', isHigherBetter: true },
};

export interface Summary extends Estimate {
  readonly worst: number;
  readonly worstRun: number;
}

/** One entrant on one case. */
export interface Row {
  readonly entrant: string;
  readonly suite: BenchCase['suite'];
  readonly case: string;
  readonly input?: string;
  /** The measure that decides this case. */
  readonly measure: Measure;
  /** Summaries of all runs. A forfeit counts as the worst result. */
  readonly measures: Partial<Record<Measure, Summary>>;
  /** The proven bound on its breaking area or its least density, whichever applies here. */
  readonly guarantee: number | null;
  /** In a grid case, the budget that perfect play survives. */
  readonly value?: number;
  readonly forfeits: number;
  /** Null if any run was forfeited, since giving up the slow runs would raise it. */
  readonly perSecond: number | null;
  readonly scores: readonly Score[];
}

/** `entrant` against `opponent`, run by run, over a suite. */
export interface Pairing extends Tally {
  readonly suite: BenchCase['suite'];
  readonly entrant: string;
  readonly opponent: string;
}

export interface BenchReport {
  readonly format: typeof REPORT_FORMAT;
  readonly seed: number;
  /** False when the run was cut short. */
  readonly isComplete: boolean;
  readonly entrants: readonly Entrant[];
  readonly rows: readonly Row[];
  readonly pairings: readonly Pairing[];
}

interface Cell {
  readonly entrant: Entrant;
  readonly benchCase: BenchCase;
  readonly scores: Score[];
  pictures: Picture[];
}

/** Gathers legs in any order, and reports as if they had come in the order of the plan. */
export class Scoreboard {
  private readonly cells = new Map<string, Cell>();
  private legsLeft: number;

  constructor(
    legs: readonly Leg[],
    private readonly seed: number,
  ) {
    this.legsLeft = legs.length;
    for (const { entrant, benchCase } of legs)
      this.cells.set(keyOf(entrant.name, benchCase.name), { entrant, benchCase, scores: [], pictures: [] });
  }

  record({ entrant, benchCase }: Leg, { scores, pictures }: LegResult): void {
    const cell = this.cells.get(keyOf(entrant.name, benchCase.name))!;
    cell.scores.push(...scores);
    cell.pictures = bestAndWorst([...cell.pictures, ...pictures]);
    this.legsLeft--;
  }

  /** The best packing first, the worst last. */
  picturesOf(row: Row): readonly Picture[] {
    return this.cells.get(keyOf(row.entrant, row.case))!.pictures;
  }

  report(): BenchReport {
    const cells = [...this.cells.values()];
    const entrants = [...new Set(cells.map(({ entrant }) => entrant))];
    const rows = cells.filter(({ scores }) => scores.length > 0).map(rowOf);
    const competitors = entrants.filter(({ kind }) => kind !== 'offline').map(({ name }) => name);
    const pairings = [...new Set(rows.map(({ suite }) => suite))].flatMap((suite) => {
      const rowsOf = (name: string): Row[] => rows.filter((row) => row.suite === suite && row.entrant === name);
      return competitors.flatMap((entrant) =>
        competitors.flatMap((opponent) => {
          const differences = pairedDifferences(rowsOf(entrant), rowsOf(opponent));
          return entrant === opponent || differences.length === 0
            ? []
            : { suite, entrant, opponent, ...tallyOf(differences) };
        }),
      );
    });
    return { format: REPORT_FORMAT, seed: this.seed, isComplete: this.legsLeft === 0, entrants, rows, pairings };
  }
}

/** Our merit minus theirs, for each run of each case that both have. */
export function pairedDifferences(ours: readonly Row[], theirs: readonly Pick<Row, 'case' | 'scores'>[]): number[] {
  return ours.flatMap(({ case: name, measure, scores }) => {
    const others = new Map(theirs.find((row) => row.case === name)?.scores.map((score) => [score.run, score]));
    return scores.flatMap((score) =>
      others.has(score.run) ? meritOf(score, measure) - meritOf(others.get(score.run)!, measure) : [],
    );
  });
}

function rowOf({ entrant, benchCase, scores: unordered }: Cell): Row {
  const scores = unordered.toSorted((a, b) => a.run - b.run);
  const measures: Row['measures'] = {};
  for (const measure of listMeasures(benchCase.measure)) {
    const measured = scores.filter((score) => resultOf(score, measure) !== undefined);
    if (measured.length === 0) continue;
    const worst = measured.reduce((least, score) =>
      meritOf(score, measure) < meritOf(least, measure) ? score : least,
    );
    measures[measure] = {
      ...estimateOf(measured.map((score) => resultOf(score, measure)!)),
      worst: resultOf(worst, measure)!,
      worstRun: worst.run,
    };
  }
  const forfeits = scores.filter(({ forfeit }) => forfeit !== undefined).length;
  const timed = scores.filter(({ seconds }) => seconds > 0);
  const total = (key: 'placed' | 'seconds'): number => timed.reduce((sum, score) => sum + score[key], 0);
  return {
    entrant: entrant.name,
    suite: benchCase.suite,
    case: benchCase.name,
    input: benchCase.input,
    measure: benchCase.measure,
    measures,
    guarantee: benchCase.grid ? null : boundOf(entrant.guarantee, benchCase),
    value: scores[0]!.value,
    forfeits,
    perSecond: timed.length > 0 && forfeits === 0 ? total('placed') / total('seconds') : null,
    scores,
  };
}

function boundOf(guarantee: Guarantee | null, { container }: BenchCase): number | null {
  return (container === 'dynamic' ? guarantee?.density : guarantee?.area) ?? null;
}

function keyOf(entrant: string, caseName: string): string {
  return JSON.stringify([entrant, caseName]);
}
