import type { Random } from '@squarena/core';
import { mutated, type Run, randomRuns, type SideRange } from './runs.ts';
import type { Trial } from './trial.ts';

export interface Annealing {
  readonly random: Random;
  readonly range: SideRange;
  /** Costs above `bound` need not be exact. */
  readonly attempt: (runs: readonly Run[], bound: number) => Trial;
  /** The total of the trials' work at which it ends. */
  readonly work: number;
  /** Where to begin. By default it scouts for a place at random. */
  readonly start?: readonly Run[];
  /** Asked after each trial. */
  readonly shouldStop?: (best: Trial) => boolean;
}

const FIRST_TEMPERATURE = 0.005;
const LAST_TEMPERATURE = 0.0002;
/** The share of the work that goes into picking a random start. */
const SCOUTING = 0.3;

/** Simulated annealing over runs of sides. Returns the cheapest trial that it saw. */
export function anneal({ random, range, attempt, work, start, shouldStop }: Annealing): Trial {
  let best = attempt(start ?? randomRuns(random, range), Infinity);
  let current = best;
  for (let spent = best.work; spent < work && !shouldStop?.(best); ) {
    const isScouting = current.cost === Infinity || (!start && spent < SCOUTING * work);
    const temperature = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** (spent / work);
    // Drawing the threshold first lets a trial stop as soon as it is sure to be refused.
    const threshold = current.cost - temperature * Math.log(1 - random());
    const trial = attempt(isScouting ? randomRuns(random, range) : mutated(current.runs, random, range), threshold);
    spent += trial.work;
    if (trial.cost < threshold) current = trial;
    if (trial.cost < best.cost) best = trial;
  }
  return best;
}
