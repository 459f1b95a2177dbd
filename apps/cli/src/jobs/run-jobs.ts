import { once } from 'node:events';
import { InputError } from '@squarena/core';
import { EXIT } from '../exit-status.ts';
import { threadsFlag } from '../flags.ts';
import { type Runner, threadRunner } from './runner.ts';

export interface RunnerFlags {
  readonly threads?: string;
  readonly redis?: string;
}

export async function withRunner(flags: RunnerFlags, work: (runner: Runner) => Promise<void>): Promise<void> {
  const threads = threadsFlag(flags.threads);
  const runner =
    flags.redis === undefined
      ? threadRunner(threads)
      : await (await import('./redis-runner.ts')).redisRunner(flags.redis);
  try {
    await work(runner);
  } finally {
    await runner.close();
  }
}

/** Keeps `width` tasks under way, taking each only when there is room for it. Returns at once when `signal` aborts. */
export async function runEach<Task, Result>(
  tasks: Iterator<Task>,
  { width, run }: { readonly width: number; run(task: Task): Promise<Result> },
  onResult: (task: Task, result: Result) => void,
  signal: AbortSignal,
): Promise<void> {
  async function lane(): Promise<void> {
    for (let next = tasks.next(); !next.done && !signal.aborted; next = tasks.next()) {
      const result = await run(next.value);
      if (!signal.aborted) onResult(next.value, result);
    }
  }
  if (!signal.aborted) await Promise.race([Promise.all(Array.from({ length: width }, lane)), once(signal, 'abort')]);
}

/** Reports a runner that failed after some work was done. The caller still writes that work. */
export function reportCutShort(error: unknown): void {
  if (!(error instanceof InputError)) throw error;
  process.stderr.write(`squarena: ${error.message}; what was finished follows\n`);
  process.exitCode = EXIT.badInput;
}
