import { solveConsecutive } from '@squarena/offline/consecutive';
import { packIntoRectangle, packIntoSquare } from '@squarena/offline/moser';
import { packReciprocals } from '@squarena/offline/reciprocal';
import {
  ALGORITHMS,
  BENCH_CASES,
  type BenchReport,
  createAlgorithm,
  entrantOf,
  findCase,
  type Heat,
  type HeatResult,
  OFFLINE_ENTRANT,
  planLegs,
  runHeat,
  runLeg,
  runOffline,
  Scoreboard,
} from '@squarena/online';
import type { Task, WorkerMessage } from './tasks.ts';

const send = (message: WorkerMessage): void => postMessage(message);
const sendSoFar = (value: unknown): void => send({ value, isDone: false });

addEventListener('message', async ({ data }: MessageEvent<Task>) => {
  try {
    send({ value: await perform(data), isDone: true });
  } catch (error) {
    send({ error: (error as Error).message });
  }
});

async function perform(task: Task): Promise<unknown> {
  switch (task.kind) {
    case 'bench':
      return bench(task.suite, task.runs, task.seed);
    case 'heat':
      return (await attempt(task.entrant, { ...task, benchCase: findCase(task.caseName) })).packing;
    case 'consecutive':
      return solveConsecutive({ ...task, onImprovement: sendSoFar });
    case 'reciprocal':
      return packReciprocals(task);
    case 'moser':
      return packIntoRectangle(task.sides);
  }
}

async function bench(suite: string, runs: number, seed: number): Promise<BenchReport> {
  const entrants = [...ALGORITHMS.map(({ name }) => entrantOf(name)), OFFLINE_ENTRANT];
  const legs = planLegs(
    entrants,
    BENCH_CASES.filter((benchCase) => benchCase.suite === suite),
    runs,
  );
  const scoreboard = new Scoreboard(legs, seed);
  // The first runs of every cell come first, so the whole table fills in and then sharpens.
  for (const leg of legs.toSorted((a, b) => a.firstRun - b.firstRun)) {
    scoreboard.record(leg, await runLeg(leg, { seed, withPictures: false }, (heat) => attempt(leg.entrant.name, heat)));
    sendSoFar(scoreboard.report());
  }
  return scoreboard.report();
}

async function attempt(entrant: string, heat: Heat): Promise<HeatResult> {
  if (entrant === OFFLINE_ENTRANT.name) return runOffline(packIntoSquare, heat);
  const result = await runHeat((container) => createAlgorithm(entrant, container), heat);
  if (!result.packing) throw new Error(result.forfeit);
  return result;
}
