import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'bullmq';
import { threadsFlag } from '../../flags.ts';
import { jobSchema } from '../../jobs/job.ts';
import { connectToRedis, QUEUE_NAME, redisName } from '../../jobs/redis.ts';
import { threadRunner } from '../../jobs/runner.ts';

/**
 * A dead worker's job goes to another within about twice this time. Jobs run in threads, so a live worker is always
 * free to renew its lock.
 */
const LOCK_MS = 3000;
/** A job that loses its worker more often than this is taken to be the cause, and fails. */
const MOST_STALLS = 10;
const SHUTDOWN_MS = 5000;

export async function worker(flags: { redis: string; threads?: string }): Promise<void> {
  const concurrency = threadsFlag(flags.threads);
  const connection = await connectToRedis(flags.redis);
  const runner = threadRunner(concurrency);
  const say = (text: string): void => void process.stderr.write(`${text}\n`);
  const queueWorker = new Worker(
    QUEUE_NAME,
    async ({ data }) => {
      const job = jobSchema.safeParse(data);
      if (!job.success) throw new Error('this is no job that a Squarena worker knows');
      return runner.run(job.data);
    },
    { connection, concurrency, lockDuration: LOCK_MS, stalledInterval: LOCK_MS / 2, maxStalledCount: MOST_STALLS },
  );
  queueWorker.on('failed', (_job, error) => say(`squarena: a job failed: ${error.message}`));
  // The connection reconnects by itself, so one line for each outage is enough.
  queueWorker.on('error', () => {});
  const warnOfOutage = (): void =>
    void connection.once('reconnecting', () => say(`squarena: lost ${redisName(flags.redis)}; reconnecting`));
  connection.on('ready', warnOfOutage);
  warnOfOutage();
  await queueWorker.waitUntilReady();
  say(`Waiting for jobs from ${redisName(flags.redis)}, ${concurrency} at a time`);

  await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
  // A job that does not finish by then goes to another worker.
  await Promise.race([queueWorker.close(), delay(SHUTDOWN_MS)]);
  process.exit();
}
