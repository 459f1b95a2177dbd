import { parentPort, workerData } from 'node:worker_threads';
import { fitSquares, solveInTeam, type Team } from '@squarena/offline/consecutive';
import type { Assignment, Report } from './job.ts';

const { job, rank, size, bestSide }: Assignment = workerData;
const team: Team = { rank, size, bestSide: () => Atomics.load(bestSide, 0) || undefined };
const report = (message: Report): void => parentPort!.postMessage(message);

if ('fit' in job) report({ answer: fitSquares(job.fit, team) });
else
  report({ proof: await solveInTeam({ ...job.solve, onImprovement: (improvement) => report({ improvement }) }, team) });
