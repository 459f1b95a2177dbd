import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { findAdversary } from '@squarena/online';
import { Piscina } from 'piscina';
import { defer, type Observable, of } from 'rxjs';
import { type Question, type Thought, think } from './thoughts.ts';

const IDLE_THREAD_MS = 60_000;

/** Asks built-ins for their moves, off the event loop unless the answer is instant. */
export class Thinker {
  private readonly pool: Piscina<Question, Thought>;

  constructor(workerFolder: string) {
    this.pool = new Piscina<Question, Thought>({
      filename: join(workerFolder, 'thinking.worker.js'),
      minThreads: 0,
      maxThreads: Math.max(1, availableParallelism() - 1),
      idleTimeout: IDLE_THREAD_MS,
      // Node aborts the process if a shutdown ends a thread while Piscina loads its ES module with `require`.
      execArgv: ['--no-experimental-require-module'],
    });
  }

  ask(question: Question): Observable<Thought> {
    const isInstant = !question.state.offer && !findAdversary(question.settings.adversary!).searches;
    return defer(() => (isInstant ? of(think(question)) : this.pool.run(question)));
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}
