import { basename, resolve } from 'node:path';
import { type Entrant, type LegResult, playRun } from '@squarena/bench';
import { InputError, playGame, TimeBank } from '@squarena/core';
import type { ContainerKind } from '@squarena/online';
import type { Piscina } from 'piscina';
import { playWithBot, TIME_OUT } from '../../bot.ts';
import { type LegJob, runLegJob } from '../../jobs/job.ts';
import { startWorkers } from '../../jobs/pool.ts';

/**
 * After a time-out, an entrant forfeits the rest of that case. After this many such cases in a row, it forfeits all.
 * Otherwise an entrant that hangs would hold the report up for hours.
 */
const MOST_CASES_TIMED_OUT = 3;
/** A thread's start-up does not count against a module. */
const START_UP_SECONDS = 1;

/** Users' modules and bots. They run on this machine only, and never through a queue. */
export class Guests {
  private pool: Piscina | undefined;
  /** The cases in a row on which each entrant has timed out. A run of another case without a time-out clears them. */
  private readonly timeOuts = new Map<Entrant, Set<string>>();

  constructor(
    readonly threads: number,
    private readonly seconds: number,
  ) {}

  async moduleEntrant(path: string): Promise<Entrant> {
    try {
      const containers: ContainerKind[] = await this.inThread(resolve(path), 'inspect');
      return {
        name: basename(path).replace(/\.[cm]?js$/, ''),
        kind: 'module',
        source: path,
        containers,
        guarantee: null,
      };
    } catch (error) {
      throw new InputError(`cannot enter the module ${path}: ${reasonOf(error).replace(/ imported from .*/, '')}`);
    }
  }

  async run(entrant: Entrant, job: LegJob): Promise<LegResult> {
    const caseName = typeof job.benchCase === 'string' ? job.benchCase : job.benchCase.name;
    const cases = this.timeOuts.get(entrant) ?? new Set();
    this.timeOuts.set(entrant, cases);
    if (cases.has(caseName) || cases.size >= MOST_CASES_TIMED_OUT)
      return forfeited(job, 'not run, after earlier time-outs');
    const result = await (entrant.kind === 'bot'
      ? this.runBot(entrant.source, job)
      : this.runModule(entrant.source, job));
    if (result.scores.some(({ forfeit }) => forfeit?.includes(TIME_OUT))) cases.add(caseName);
    else if (!cases.has(caseName)) cases.clear();
    return result;
  }

  async close(): Promise<void> {
    await this.pool?.destroy();
  }

  private runBot(command: string, job: LegJob): Promise<LegResult> {
    return runLegJob(job, (benchmarkRun) =>
      playRun(benchmarkRun, (setup) =>
        playWithBot(command, new TimeBank(1000 * this.seconds, 0), (player) => playGame({ ...setup, player })),
      ),
    );
  }

  private runModule(path: string, job: LegJob): Promise<LegResult> {
    return this.inThread<LegResult>({ path: resolve(path), job }, 'default').catch((error: unknown) =>
      forfeited(job, reasonOf(error)),
    );
  }

  private inThread<Result>(task: unknown, name: string): Promise<Result> {
    this.pool ??= startWorkers('module.worker.js', this.threads)
      // An error that a module throws between runs is ignored, because it belongs to no run.
      .on('error', () => {});
    return this.pool.run(task, {
      name,
      signal: AbortSignal.timeout(Math.ceil(1000 * (this.seconds + START_UP_SECONDS))),
    });
  }
}

function forfeited(job: LegJob, forfeit: string): Promise<LegResult> {
  return runLegJob(job, () => ({ packing: null, seconds: 0, forfeit }));
}

function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return error.name === 'AbortError' ? `its ${TIME_OUT}` : error.message;
}
