import { packIntoSquare } from '@squarena/offline/moser';
import {
  ALGORITHMS,
  BENCH_CASES,
  type BenchmarkRun,
  type BenchReport,
  createAlgorithm,
  entrantOf,
  findCase,
  OFFLINE_ENTRANT,
  planLegs,
  type RunResult,
  runLeg,
  runOffline,
  runOnline,
  Scoreboard,
} from '@squarena/online';
import { performTask } from '../ui/worker-task.ts';
import type { ReplayTask, SuiteTask } from './tasks.ts';

performTask<SuiteTask | ReplayTask>(async (task, report) => {
  if ('suite' in task) return bench(task, report);
  return (await attempt(task.entrant, { ...task, benchCase: findCase(task.caseName) })).packing;
});

async function bench({ suite, runs, seed }: SuiteTask, report: (soFar: BenchReport) => void): Promise<BenchReport> {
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
    report(scoreboard.report());
  }
  return scoreboard.report();
}

async function attempt(entrant: string, benchmarkRun: BenchmarkRun): Promise<RunResult> {
  if (entrant === OFFLINE_ENTRANT.name) return runOffline(packIntoSquare, benchmarkRun);
  const result = await runOnline((container) => createAlgorithm(entrant, container), benchmarkRun);
  if (!result.packing) throw new Error(result.forfeit);
  return result;
}
