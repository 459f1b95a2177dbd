import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { wholeFlag } from '../flags.ts';
import type { Job, ResultOf } from './job.ts';
import { type Runner, threadRunner } from './runner.ts';

export interface RunnerFlags {
  readonly threads?: string;
}

const MOST_THREADS = 256;

export function threadsFlag(text: string | undefined): number {
  return text === undefined ? availableParallelism() : wholeFlag('--threads', text, 1, MOST_THREADS);
}

export async function withRunner(flags: RunnerFlags, work: (runner: Runner) => Promise<void>): Promise<void> {
  const runner = threadRunner(threadsFlag(flags.threads));
  try {
    await work(runner);
  } finally {
    await runner.close();
  }
}

/** Keeps the runner busy, taking each job only when there is room for it. Returns at once when `signal` aborts. */
export async function runJobs<Kind extends Job>(
  runner: Runner,
  jobs: Iterator<Kind>,
  onResult: (job: Kind, result: ResultOf<Kind>) => void,
  signal: AbortSignal,
): Promise<void> {
  async function lane(): Promise<void> {
    for (let next = jobs.next(); !next.done && !signal.aborted; next = jobs.next()) {
      const result = await runner.run(next.value);
      if (!signal.aborted) onResult(next.value, result);
    }
  }
  await Promise.race([Promise.all(Array.from({ length: runner.width }, lane)), once(signal, 'abort')]);
}
