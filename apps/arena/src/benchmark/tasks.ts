import type { BenchReport } from '@squarena/bench';
import type { AnyDocument } from '@squarena/core';
import type { Observable } from 'rxjs';
import { runTask, type Update } from '../ui/workers.ts';
import type { Bench, ReplayTask, SuiteTask } from './benchmark.worker.ts';

const startWorker = (): Worker => new Worker(new URL('./benchmark.worker.ts', import.meta.url), { type: 'module' });

export function runSuite(task: SuiteTask): Observable<Update<BenchReport>> {
  return runTask<Bench, BenchReport>(startWorker, (bench, report) => bench.runSuite(task, report));
}

export function replayRun(task: ReplayTask): Observable<Update<AnyDocument>> {
  return runTask<Bench, AnyDocument>(startWorker, (bench) => bench.replayRun(task));
}
