import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, findOnPath, freePort, scratchFolder } from '@squarena/testing';
import { Queue, QueueEvents } from 'bullmq';
import { Redis } from 'ioredis';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { QUEUE_NAME } from '../../src/jobs/redis.ts';
import { refereed, squarena, start } from '../squarena.ts';
import { withoutTimings } from './reports.ts';

const redisServer = findOnPath(['redis-server']);
const BENCH = 'bench --algo greedy,hybrid --case uniform-1/16,lookahead,dynamic-uniform --runs 60 --format json';

describeWith(
  redisServer,
  'redis-server was not found. Install it with `sudo apt-get install redis-server`.',
  'with Redis',
  () => {
    let [url, server, connection, queue] = ['', null, null, null];
    const workers = [];
    function startRedis() {
      server = spawn(redisServer, ['--bind', '127.0.0.1', '--port', new URL(url).port, '--save', ''], {
        cwd: scratchFolder(),
        stdio: 'ignore',
      });
    }
    beforeEach(async () => {
      const port = await freePort();
      url = `redis://127.0.0.1:${port}`;
      startRedis();
      connection = new Redis(url, { maxRetriesPerRequest: null }).on('error', () => {});
      await connection.ping();
      queue = new Queue(QUEUE_NAME, { connection }).on('error', () => {});
    });
    afterEach(() => {
      for (const { child } of workers.splice(0)) child.kill('SIGKILL');
      connection.disconnect();
      server.kill('SIGKILL');
    });

    async function startWorkers(count) {
      for (let started = 0; started < count; started++) workers.push(start(`worker --redis ${url} --threads 1`));
      await expect.poll(() => queue.getWorkersCount()).toBe(count);
    }

    test('jobs that Redis forgets in a restart are done again', async () => {
      await startWorkers(1);
      const { nextLine, ended } = start(`${BENCH} --redis ${url}`);
      await expect.poll(() => queue.getWaitingCount()).toBeGreaterThan(3);
      await Promise.all([once(server, 'exit'), server.kill('SIGKILL')]);
      startRedis();
      expect(JSON.parse(await nextLine()).isComplete).toBe(true);
      expect((await ended).status).toBe(0);
    });

    test('two workers give what threads give, also when one is killed in mid-job', async () => {
      await startWorkers(2);
      const events = new QueueEvents(QUEUE_NAME, { connection });
      const stalled = once(events, 'stalled');
      const { nextLine, ended } = start(`${BENCH} --redis ${url}`);
      // Frozen first, so that it is sure to hold a job when it dies.
      await expect
        .poll(async () => {
          workers[0].child.kill('SIGSTOP');
          const isHolding = (await queue.getActiveCount()) === 2;
          workers[0].child.kill(isHolding ? 'SIGKILL' : 'SIGCONT');
          return isHolding;
        })
        .toBe(true);
      const report = withoutTimings(await nextLine());
      await stalled;
      await events.close();
      expect((await ended).status).toBe(0);
      expect(report).toEqual(withoutTimings(squarena(BENCH).stdout));
      expect(Object.values(await queue.getJobCounts()).filter(Boolean)).toEqual([]);
    });

    test('worst-case gives the same on one thread, on two and on workers', async () => {
      await startWorkers(2);
      const [one, ...others] = ['--threads 1', '--threads 2', `--redis ${url}`].map((how) =>
        refereed(squarena(`worst-case --algo brubach --rounds 20 --format json ${how}`)),
      );
      expect(others).toEqual([one, one]);
    });

    test('a worker runs no command and no module from the queue', async () => {
      await startWorkers(1);
      const marker = join(scratchFolder(), 'ran');
      const leg = { benchCase: 'equal', seed: 1, firstRun: 0, runCount: 1, withPictures: false };
      const command = await queue.add('bot', { ...leg, kind: 'bot', command: `touch ${marker}` });
      const module = await queue.add('bench', { ...leg, kind: 'bench', algorithm: './mine.js' });
      await expect.poll(() => module.getState()).toBe('completed');
      expect((await queue.getJob(command.id)).failedReason).toContain('no job that a Squarena worker knows');
      expect((await queue.getJob(module.id)).returnvalue.scores[0].forfeit).toContain('unknown algorithm');
      expect(existsSync(marker)).toBe(false);
    });

    test('a queue with no worker is said', () => {
      expect(squarena(`bench --redis ${url}`)).toMatchObject({
        status: 2,
        stdout: '',
        stderr: expect.stringContaining('no worker'),
      });
    });

    test('when Redis dies in mid-run, that is said, and what was finished is kept', async () => {
      await startWorkers(1);
      const events = new QueueEvents(QUEUE_NAME, { connection }).on('error', () => {});
      const { nextLine, ended } = start(`bench --suite random --runs 5000 --format json --redis ${url}`);
      for (let finished = 0; finished < 3; finished++) await once(events, 'completed');
      await events.close();
      server.kill('SIGKILL');
      expect(JSON.parse(await nextLine()).isComplete).toBe(false);
      expect(await ended).toMatchObject({ status: 2, stderr: expect.stringContaining('lost the connection to Redis') });
    });
  },
);

test('an unreachable Redis is said, without its password', async () => {
  const url = `redis://user:secret@127.0.0.1:${await freePort()}`;
  for (const command of ['bench', 'worker', 'worst-case --algo shelf']) {
    const { status, stderr } = squarena(`${command} --redis ${url}`);
    expect([status, stderr]).toEqual([
      2,
      expect.stringMatching(/^squarena: cannot reach Redis at 127\.0\.0\.1:\d+: .*\n$/),
    ]);
    expect(stderr).not.toContain('secret');
  }
});
