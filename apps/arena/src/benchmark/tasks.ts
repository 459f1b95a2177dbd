import type { AnyDocument } from '@squarena/core';
import type { BenchReport } from '@squarena/online';
import type { Observable } from 'rxjs';
import { runTask, type Update } from '../ui/worker-task.ts';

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

const startWorker = (): Worker => new Worker(new URL('./benchmark.worker.ts', import.meta.url), { type: 'module' });

export function runSuite(task: SuiteTask): Observable<Update<BenchReport>> {
  return runTask(startWorker, task);
}

export function replayRun(task: ReplayTask): Observable<Update<AnyDocument>> {
  return runTask(startWorker, task);
}
