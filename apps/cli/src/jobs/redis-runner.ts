import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { InputError } from '@squarena/core';
import { Queue, QueueEvents } from 'bullmq';
import type { Job, ResultOf } from './job.ts';
import { connectToRedis, QUEUE_NAME, redisName } from './redis.ts';
import type { Runner } from './runner.ts';

/** This many jobs keep workers with many threads busy, and also workers that join later. */
const JOBS_FOR_EACH_WORKER = 16;
const CHECK_INTERVAL_MS = 500;
/** How long to wait for a worker that is starting or restarting, and for Redis to count the workers. */
const WORKER_WAIT_MS = 4000;
/**
 * A job is checked again this often. BullMQ only listens for its end, and would miss that a restart of Redis lost it.
 */
const RECHECK_MS = 3000;
const TIDY_UP_MS = 1000;
const KEPT_SECONDS = 600;

/** Hands jobs to `squarena worker` processes. A job whose worker dies goes to another. */
export async function redisRunner(url: string): Promise<Runner> {
  const redis = await connectToRedis(url);
  const queue = new Queue(QUEUE_NAME, { connection: redis }).on('error', ignore);
  const events = new QueueEvents(QUEUE_NAME, { connection: redis }).on('error', ignore);
  const unfinished = new Set<string>();
  const closing = new AbortController();

  /** Waits until there is a worker, and returns how many there are. */
  async function workers(): Promise<number> {
    const deadline = Date.now() + WORKER_WAIT_MS;
    for (;;) {
      const count = await Promise.race([queue.getWorkersCount(), delay(WORKER_WAIT_MS, null, { ref: false })]);
      if (count) return count;
      if (count === null) throw new InputError(`lost the connection to ${redisName(url)}`);
      if (Date.now() > deadline) {
        throw new InputError(
          `no worker of this version is on ${redisName(url)}; start one with squarena worker --redis URL`,
        );
      }
      await delay(CHECK_INTERVAL_MS, null, { signal: closing.signal });
    }
  }

  async function watchWorkers(): Promise<never> {
    for (;;) {
      await delay(CHECK_INTERVAL_MS, null, { signal: closing.signal });
      await workers();
    }
  }

  async function submit(job: Job): Promise<unknown> {
    const jobId = randomUUID();
    unfinished.add(jobId);
    const kept = { age: KEPT_SECONDS };
    for (;;) {
      // Adding a job that Redis still has changes nothing, and one that it has forgotten is done again.
      const queued = await queue.add(job.kind, job, { jobId, removeOnComplete: kept, removeOnFail: kept });
      try {
        const result = await queued.waitUntilFinished(events, RECHECK_MS);
        unfinished.delete(jobId);
        await queued.remove();
        return result;
      } catch (error) {
        if (closing.signal.aborted || (await queued.isFailed())) throw error;
      }
    }
  }

  async function close(): Promise<void> {
    closing.abort();
    // Unfinished jobs are removed, or workers would go on with jobs that nobody waits for.
    const tidy = Promise.allSettled([...unfinished].map((id) => queue.remove(id))).then(() =>
      Promise.allSettled([events.close(), queue.close()]),
    );
    await Promise.race([tidy, delay(TIDY_UP_MS, null, { ref: false })]);
    events.disconnect().catch(ignore);
    redis.disconnect();
  }

  try {
    const [count] = await Promise.all([workers(), events.waitUntilReady()]);
    // Each job under way adds a listener, so the limit on listeners is lifted.
    queue.setMaxListeners(0);
    const failure = watchWorkers();
    failure.catch(ignore);
    return {
      width: JOBS_FOR_EACH_WORKER * count,
      run: <Kind extends Job>(job: Kind) => Promise.race([submit(job), failure]) as Promise<ResultOf<Kind>>,
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

/** Connection errors are ignored: connections reconnect by themselves, and `workers` notices when they do not. */
function ignore(): void {}
