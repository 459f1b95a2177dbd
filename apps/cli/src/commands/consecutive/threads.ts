import { Worker } from 'node:worker_threads';
import { untilInterrupted } from '../../interrupt.ts';
import { showProgress } from '../../progress.ts';
import type { Assignment, Job, Report } from './job.ts';

/** Each thread of a long search holds up to a few hundred megabytes. */
export const MAX_DEFAULT_THREADS = 8;
const TICK_MS = 100;

export interface Effort {
  readonly threads: number;
  readonly seconds: number;
}

/** Gathers the threads' reports. */
export interface Tally {
  readonly bestSide?: number;
  /** The text beside the progress bar. */
  readonly note: string;
  /** Whether there is a result to return if the run is cut short. */
  readonly canStop: boolean;
  /** Returns true once the other threads have nothing left to add. */
  add(report: Report): boolean;
}

/** Runs a job on several threads, until they are done, the time is up or Ctrl-C is pressed. */
export function runOnThreads(label: string, job: Job, { threads, seconds }: Effort, tally: Tally): Promise<void> {
  return untilInterrupted(async (signal) => {
    const started = Date.now();
    const bestSide = new Int32Array(new SharedArrayBuffer(4));
    const workers = Array.from({ length: threads }, (_, rank) => {
      const workerData: Assignment = { job, rank, size: threads, bestSide };
      return new Worker(new URL('consecutive.worker.js', import.meta.url), { workerData });
    });
    const progress = showProgress(label);
    let ticker: NodeJS.Timeout | undefined;
    try {
      await new Promise<void>((resolve, reject) => {
        let running = threads;
        for (const worker of workers) {
          worker.on('message', (report: Report) => {
            if (tally.add(report)) resolve();
            Atomics.store(bestSide, 0, tally.bestSide ?? 0);
          });
          worker.on('error', reject);
          worker.on('exit', () => --running === 0 && resolve());
        }
        ticker = setInterval(() => {
          const fraction = (Date.now() - started) / (1000 * seconds);
          progress.update(Math.min(1, fraction), tally.note);
          if (tally.canStop && (signal.aborted || fraction >= 1)) resolve();
        }, TICK_MS);
      });
    } finally {
      clearInterval(ticker);
      progress.stop();
      // HiGHS can run long past its time limit, so threads are terminated and not asked to stop.
      await Promise.all(workers.map((worker) => worker.terminate()));
    }
  });
}
