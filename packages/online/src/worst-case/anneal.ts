import type { Random } from '@squarena/core';
import { mutated, type Run, randomRuns, type SideRange } from './runs.ts';
import type { Trial } from './trial.ts';

export interface Annealing {
  readonly random: Random;
  readonly range: SideRange;
  /** Costs above `bound` need not be exact. */
  readonly attempt: (runs: readonly Run[], bound: number) => Trial;
  /** The search ends when its trials have done this much work in total. */
  readonly work: number;
  /** The sequence to start from. By default, the search tries random sequences first. */
  readonly start?: readonly Run[];
  /** Called after each trial. It returns true to end the search. */
  readonly shouldStop?: (best: Trial) => boolean;
}

const FIRST_TEMPERATURE = 0.005;
const LAST_TEMPERATURE = 0.0002;
/** The share of the work that goes into picking a random start. */
const RANDOM_START_SHARE = 0.3;

/** Simulated annealing over runs of sides. Returns the cheapest trial that it saw. */
export function anneal({ random, range, attempt, work, start, shouldStop }: Annealing): Trial {
  let best = attempt(start ?? randomRuns(random, range), Infinity);
  let current = best;
  for (let spent = best.work; spent < work && !shouldStop?.(best); ) {
    const triesAtRandom = current.cost === Infinity || (!start && spent < RANDOM_START_SHARE * work);
    const temperature = FIRST_TEMPERATURE * (LAST_TEMPERATURE / FIRST_TEMPERATURE) ** (spent / work);
    // Drawing the threshold first lets a trial stop as soon as it is sure to be refused.
    const threshold = current.cost - temperature * Math.log(1 - random());
    const trial = attempt(triesAtRandom ? randomRuns(random, range) : mutated(current.runs, random, range), threshold);
    spent += trial.work;
    if (trial.cost < threshold) current = trial;
    if (trial.cost < best.cost) best = trial;
  }
  return best;
}
