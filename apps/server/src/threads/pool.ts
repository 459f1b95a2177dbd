import { Piscina } from 'piscina';

type PoolSize = Pick<Piscina['options'], 'minThreads' | 'maxThreads'> & { readonly idleTimeout?: number };

/** Threads that run a bundled `NAME.worker.js`. */
export function createPool<Task, Result>(filename: string, size: PoolSize): Piscina<Task, Result> {
  // Piscina tries `require` before `import`, and Node aborts the whole process when a thread is ended while it
  // requires an ES module. A short run, or a shutdown, ends threads that are still starting.
  return new Piscina({ filename, ...size, execArgv: ['--no-experimental-require-module'] });
}
