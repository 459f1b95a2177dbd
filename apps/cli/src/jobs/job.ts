import { searchRound, type WorstCase, type WorstCaseRound } from '@squarena/online';

export interface WorstCaseJob extends WorstCaseRound {
  readonly kind: 'worst-case';
  /** Cuts the round short. */
  readonly seconds?: number;
}

/** A piece of work that is plain data, so that any thread or machine can do it. */
export type Job = WorstCaseJob;

export type ResultOf<Kind extends Job> = Kind extends WorstCaseJob ? WorstCase : never;

export function runJob(job: Job): ResultOf<Job> {
  const deadline = performance.now() + 1000 * (job.seconds ?? Infinity);
  return searchRound(job, () => performance.now() > deadline);
}
