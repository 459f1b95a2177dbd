import {
  type BenchCase,
  type BenchmarkRun,
  caseOfSides,
  findCase,
  type LegResult,
  OFFLINE_ENTRANT,
  type RunResult,
  runLeg,
  runOffline,
  runOnline,
} from '@squarena/bench';
import { type Container, MAX_SEED } from '@squarena/core';
import { packIntoSquare } from '@squarena/offline/moser';
import { createAlgorithm, searchRound, type WorstCase } from '@squarena/online';
import * as z from 'zod/mini';

export const MAX_FILE_SIDES = 100_000;

const count = z.int().check(z.nonnegative());
const seed = count.check(z.maximum(MAX_SEED));
const container = z.union([z.literal('dynamic'), z.object({ width: z.number(), height: z.number() })]);

const legFields = {
  /** A case by its name, or a user's file in full. */
  benchCase: z.union([
    z.string(),
    z.object({ name: z.string(), sides: z.array(z.number()).check(z.maxLength(MAX_FILE_SIDES)), container }),
  ]),
  seed,
  firstRun: count,
  runCount: count.check(z.maximum(1000)),
  withPictures: z.boolean(),
};

/** Work that any thread or machine may do. It names registered algorithms, and cannot carry code or a command. */
export const jobSchema = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('worst-case'),
    algorithm: z.string(),
    isDynamic: z.boolean(),
    seed,
    round: count,
    seconds: z.optional(z.number()),
  }),
  z.object({ kind: z.literal('bench'), algorithm: z.string(), ...legFields }),
]);

export type Job = z.infer<typeof jobSchema>;
export type WorstCaseJob = Extract<Job, { kind: 'worst-case' }>;
export type BenchJob = Extract<Job, { kind: 'bench' }>;
export type LegJob = Omit<BenchJob, 'kind' | 'algorithm'>;
export type ResultOf<Kind extends Job> = Kind extends WorstCaseJob ? WorstCase : LegResult;

export async function runJob(job: Job): Promise<ResultOf<Job>> {
  if (job.kind === 'worst-case') {
    const deadline = performance.now() + 1000 * (job.seconds ?? Infinity);
    return searchRound(job, () => performance.now() > deadline);
  }
  if (job.algorithm === OFFLINE_ENTRANT.source)
    return runLegJob(job, (benchmarkRun) => runOffline(packIntoSquare, benchmarkRun));
  return runLegJob(job, (benchmarkRun) =>
    runOnline((given: Container) => createAlgorithm(job.algorithm, given), benchmarkRun),
  );
}

export function runLegJob(
  job: LegJob,
  attempt: (benchmarkRun: BenchmarkRun) => Promise<RunResult> | RunResult,
): Promise<LegResult> {
  const { benchCase: given } = job;
  const benchCase: BenchCase =
    typeof given === 'string' ? findCase(given) : caseOfSides(given.name, given.sides, given.container);
  return runLeg({ ...job, benchCase }, job, attempt);
}
