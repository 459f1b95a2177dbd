import { Piscina } from 'piscina';
import type { Job, ResultOf } from './job.ts';

/** Somewhere that jobs get done. */
export interface Runner {
  /** How many jobs to keep under way. */
  readonly width: number;
  run<Kind extends Job>(job: Kind): Promise<ResultOf<Kind>>;
  close(): Promise<void>;
}

export function threadRunner(threads: number): Runner {
  const pool = new Piscina({
    filename: new URL('job.worker.js', import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
  });
  return { width: threads, run: (job) => pool.run(job), close: () => pool.destroy() };
}
