import {
  BENCH_CASES,
  type BenchmarkRun,
  type BenchReport,
  entrantOf,
  findCase,
  OFFLINE_ENTRANT,
  planLegs,
  type RunResult,
  runLeg,
  runOffline,
  runOnline,
  Scoreboard,
} from '@squarena/bench';
import type { AnyDocument } from '@squarena/core';
import { packIntoSquare } from '@squarena/offline/moser';
import { ALGORITHMS, createAlgorithm } from '@squarena/online';
import { expose } from 'comlink';

export interface SuiteTask {
  readonly suite: string;
  readonly runs: number;
  readonly seed: number;
}

export interface ReplayTask {
  readonly entrant: string;
  readonly caseName: string;
  readonly seed: number;
  readonly run: number;
}

const bench = { runSuite, replayRun };
export type Bench = typeof bench;
expose(bench);

async function replayRun({ entrant, caseName, seed, run }: ReplayTask): Promise<AnyDocument> {
  return (await attempt(entrant, { benchCase: findCase(caseName), seed, run })).packing!;
}

async function runSuite({ suite, runs, seed }: SuiteTask, report: (soFar: BenchReport) => void): Promise<BenchReport> {
  const entrants = [...ALGORITHMS.map(({ name }) => entrantOf(name)), OFFLINE_ENTRANT];
  const legs = planLegs(
    entrants,
    BENCH_CASES.filter((benchCase) => benchCase.suite === suite),
    runs,
  );
  const scoreboard = new Scoreboard(legs, seed);
  // The first runs of every cell come first, so the whole table fills in and then sharpens.
  for (const leg of legs.toSorted((a, b) => a.firstRun - b.firstRun)) {
    scoreboard.record(
      leg,
      await runLeg(leg, { seed, withPictures: false }, (benchmarkRun) => attempt(leg.entrant.name, benchmarkRun)),
    );
    // Waiting lets the message leave, in browsers that send it only while the worker is idle.
    await report(scoreboard.report());
  }
  return scoreboard.report();
}

async function attempt(entrant: string, benchmarkRun: BenchmarkRun): Promise<RunResult> {
  if (entrant === OFFLINE_ENTRANT.name) return runOffline(packIntoSquare, benchmarkRun);
  const result = await runOnline((container) => createAlgorithm(entrant, container), benchmarkRun);
  if (!result.packing) throw new Error(result.forfeit);
  return result;
}
