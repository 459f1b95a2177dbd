import { Piscina } from 'piscina';

type PoolOptions = Partial<Pick<Piscina['options'], 'minThreads' | 'maxThreads' | 'idleTimeout' | 'atomics'>>;

/** Threads that run a bundled `NAME.worker.js`. */
export function createPool<Task, Result>(filename: string, options: PoolOptions): Piscina<Task, Result> {
  // Piscina tries `require` before `import`, and Node aborts the whole process when a thread is ended while it
  // requires an ES module. A short run, or a shutdown, ends threads that are still starting.
  const pool = new Piscina<Task, Result>({ filename, ...options, execArgv: ['--no-experimental-require-module'] });
  // An answer may be on its way when its thread is ended. Its task was rejected then, so nobody waits for it.
  pool.on('error', (error: Error) => {
    if (!error.message.startsWith('Unexpected message from Worker')) throw error;
  });
  return pool;
}
