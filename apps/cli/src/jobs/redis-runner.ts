import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { InputError } from '@squarena/core';
import { Queue, QueueEvents } from 'bullmq';
import type { Job, ResultOf } from './job.ts';
import { connectToRedis, QUEUE_NAME, redisName } from './redis.ts';
import type { Runner } from './runner.ts';

/** Enough to keep many-threaded workers, and those that join later, busy. */
const JOBS_FOR_EACH_WORKER = 16;
const CHECK_INTERVAL_MS = 500;
/** Long enough for a worker that was started just before, or is restarting. */
const PATIENCE_MS = 4000;
/** BullMQ only listens for a job's end, so it would never notice that a restart of Redis has lost the job. */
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

  /** The number of workers, as soon as there is one. */
  async function workers(): Promise<number> {
    const deadline = Date.now() + PATIENCE_MS;
    for (;;) {
      const count = await Promise.race([queue.getWorkersCount(), delay(PATIENCE_MS, null, { ref: false })]);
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
    // Or workers would go on with jobs that nobody waits for.
    const tidy = Promise.allSettled([...unfinished].map((id) => queue.remove(id))).then(() =>
      Promise.allSettled([events.close(), queue.close()]),
    );
    await Promise.race([tidy, delay(TIDY_UP_MS, null, { ref: false })]);
    events.disconnect().catch(ignore);
    redis.disconnect();
  }

  try {
    const [count] = await Promise.all([workers(), events.waitUntilReady()]);
    // One listener for each job under way.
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

/** Connections come back by themselves, and `workers` notices when they do not. */
function ignore(): void {}
