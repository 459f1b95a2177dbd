import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import type { MoveRequest, OpponentMove, OpponentPool, Waiter } from '@squarena/host';
import type { Piscina } from 'piscina';
import { FairQueue } from './fair-queue.ts';
import { createPool } from './pool.ts';

const IDLE_THREAD_MS = 60_000;

/**
 * The threads that choose built-ins' moves. One player can keep all cores but one busy; two more threads are for
 * others.
 */
export class OpponentThreads implements OpponentPool {
  readonly queue: FairQueue;
  private readonly pool: Piscina<MoveRequest, OpponentMove>;
  private isClosed = false;

  constructor(workerFolder: string) {
    const maxThreads = Math.max(1, availableParallelism() - 1) + 2;
    this.queue = new FairQueue(maxThreads);
    this.pool = createPool(join(workerFolder, 'opponent.worker.js'), {
      minThreads: 0,
      maxThreads,
      idleTimeout: IDLE_THREAD_MS,
    });
  }

  run(request: MoveRequest, waiter: Waiter): Promise<OpponentMove> {
    return this.queue.run(waiter, () =>
      this.isClosed ? Promise.reject(new Error('the server is closing')) : this.pool.run(request),
    );
  }

  close(): Promise<void> {
    this.isClosed = true;
    return this.pool.destroy();
  }
}
