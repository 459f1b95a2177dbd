import type { Job, ResultOf } from './job.ts';
import { startWorkers } from './pool.ts';

/** Runs jobs, on local threads or on workers behind Redis. */
export interface Runner {
  /** How many jobs to keep under way. */
  readonly width: number;
  run<Kind extends Job>(job: Kind): Promise<ResultOf<Kind>>;
  close(): Promise<void>;
}

export function threadRunner(threads: number): Runner {
  const pool = startWorkers('job.worker.js', threads);
  return { width: threads, run: (job) => pool.run(job), close: () => pool.destroy() };
}
