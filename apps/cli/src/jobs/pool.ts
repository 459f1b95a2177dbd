import { Piscina } from 'piscina';

/** Threads that run a bundled `NAME.worker.js`. */
export function createPool(workerFile: string, threads: number): Piscina {
  return new Piscina({
    filename: new URL(workerFile, import.meta.url).href,
    minThreads: threads,
    maxThreads: threads,
    // Piscina tries `require` before `import`, and Node aborts the whole process when a thread is ended while it
    // requires an ES module. A short run ends threads that are still starting.
    execArgv: ['--no-experimental-require-module'],
  });
}
