import { appendFileSync, writeFileSync } from 'node:fs';
import { type Leg, type LegResult, planLegs, Scoreboard } from '@squarena/bench';
import { documentPieces, InputError } from '@squarena/core';
import { EXIT } from '../../exit-status.ts';
import { secondsFlag, seedFlag, threadsFlag, wholeFlag } from '../../flags.ts';
import { untilInterrupted } from '../../interrupt.ts';
import { type LegJob, runJob } from '../../jobs/job.ts';
import { reportCutShort, runEach, withRunner } from '../../jobs/run-jobs.ts';
import { writePieces } from '../../output/stdout.ts';
import { showProgress } from '../../progress.ts';
import { describeSystemError } from '../../system-error.ts';
import { changesSince, readBaseline } from './baseline.ts';
import type { BenchFlags } from './flags.ts';
import { Guests } from './guests.ts';
import { htmlPieces } from './html.ts';
import { casesOf, entrantsOf } from './line-up.ts';
import { replayCommand } from './replay-command.ts';
import type { FullReport } from './sections.ts';
import { csvText, markdownText, terminalText } from './text-formats.ts';

const MOST_RUNS = 10_000;

export async function bench(flags: BenchFlags): Promise<void> {
  const seed = seedFlag(flags.seed);
  const runs = flags.replay === undefined ? wholeFlag('--runs', flags.runs, 1, MOST_RUNS) : 1;
  const guests = new Guests(threadsFlag(flags.threads), secondsFlag('--timeout', flags.timeout));
  try {
    const legs = planLegs(await entrantsOf(flags, guests), await casesOf(flags), runs);
    if (legs.every(({ entrant }) => entrant.kind === 'offline') && flags.replay === undefined) {
      throw new InputError('no entrant knows the container of any case; `squarena algorithms` lists their containers');
    }
    await (flags.replay === undefined ? compare(legs, seed, guests, flags) : replay(legs, seed, guests, flags.replay));
  } finally {
    await guests.close();
  }
}

async function compare(legs: readonly Leg[], seed: number, guests: Guests, flags: BenchFlags): Promise<void> {
  const baseline = flags.baseline === undefined ? undefined : await readBaseline(flags.baseline, seed, legs);
  // A file that cannot be written is reported now, before the benchmark runs.
  if (flags.save !== undefined) trySaving(flags.save, () => appendFileSync(flags.save!, ''));
  const scoreboard = await runLegs(legs, seed, guests, flags);

  const plain = scoreboard.report();
  const rows = plain.rows.map((row) => {
    const run = row.measures[row.measure]?.worstRun ?? 0;
    return { ...row, replay: replayCommand(plain, row, run, flags) };
  });
  const report: FullReport = { ...plain, rows, changes: baseline && changesSince(baseline, plain) };
  const json = (): string => `${JSON.stringify(report)}\n`;
  const texts = { table: terminalText, markdown: markdownText, csv: csvText, json };
  if (!report.isComplete) process.exitCode ||= EXIT.interrupted;
  if (rows.some(({ forfeits }) => forfeits > 0)) process.exitCode ||= EXIT.no;
  try {
    if (flags.save !== undefined) trySaving(flags.save, () => writeFileSync(flags.save!, json()));
  } finally {
    await writePieces(
      flags.format === 'html' ? htmlPieces(report, (row) => scoreboard.picturesOf(row)) : [texts[flags.format](report)],
    );
  }
  // A bot may still be in mid-game; exiting ends it.
  if (!report.isComplete) process.stdout.write('', () => process.exit());
}

async function runLegs(legs: readonly Leg[], seed: number, guests: Guests, flags: BenchFlags): Promise<Scoreboard> {
  const scoreboard = new Scoreboard(legs, seed);
  const progress = showProgress('benchmark');
  let finished = 0;
  const record = (leg: Leg, result: LegResult): void => {
    scoreboard.record(leg, result);
    progress.update(++finished / legs.length, leg.benchCase.suite);
  };
  const job = (leg: Leg): LegJob => jobOf(leg, seed, flags.format === 'html');
  const of = (...kinds: string[]): Iterator<Leg> => legs.filter(({ entrant }) => kinds.includes(entrant.kind)).values();
  const runGuest = (leg: Leg): Promise<LegResult> => guests.run(leg.entrant, job(leg));
  try {
    await untilInterrupted(async (signal) => {
      await withRunner(flags, (runner) => {
        const run = (leg: Leg): Promise<LegResult> =>
          runner.run({ kind: 'bench', algorithm: leg.entrant.source, ...job(leg) });
        return runEach(of('algorithm', 'offline'), { width: runner.width, run }, record, signal);
      });
      await runEach(of('module'), { width: guests.threads, run: runGuest }, record, signal);
      // Bots run one at a time. Their adversaries run on this thread, which would use up the other bots' time.
      await runEach(of('bot'), { width: 1, run: runGuest }, record, signal);
    });
  } catch (error) {
    if (finished === 0) throw error;
    reportCutShort(error);
  } finally {
    progress.stop();
  }
  return scoreboard;
}

async function replay(legs: readonly Leg[], seed: number, guests: Guests, runText: string): Promise<void> {
  const [leg] = legs;
  if (!leg || legs.length > 1)
    throw new InputError('--replay needs one entrant, and one case whose container it knows');
  const { kind, source, name } = leg.entrant;
  const job = jobOf({ ...leg, firstRun: wholeFlag('--replay', runText, 0, MOST_RUNS) }, seed, true);
  const isGuest = kind === 'module' || kind === 'bot';
  const { scores, pictures } = isGuest
    ? await guests.run(leg.entrant, job)
    : ((await runJob({ kind: 'bench', algorithm: source, ...job })) as LegResult);
  if (pictures[0]) await writePieces(documentPieces({ ...pictures[0].packing, algorithm: name }));
  if (scores[0]!.forfeit === undefined) return;
  process.stderr.write(`squarena: forfeit: ${scores[0]!.forfeit}\n`);
  process.exitCode = EXIT.no;
}

function jobOf({ benchCase, firstRun, runCount }: Leg, seed: number, withPictures: boolean): LegJob {
  const { name, suite, container, sides } = benchCase;
  return {
    benchCase: suite === 'files' ? { name, container, sides: [...sides!(seed)] } : name,
    seed,
    firstRun,
    runCount,
    withPictures,
  };
}

function trySaving(path: string, step: () => void): void {
  try {
    step();
  } catch (error) {
    throw new InputError(`--save: cannot write ${path}: ${describeSystemError(error)}`);
  }
}
