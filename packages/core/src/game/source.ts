import type { Observable } from 'rxjs';
import { formatNumber } from '../formats/number-text.ts';
import { densityOf, longerSideOf } from '../geometry.ts';
import { InputError } from '../input-error.ts';
import { checkSide } from '../limits.ts';
import { generateSequence } from '../sequences.ts';
import type { EndEvent } from './events.ts';
import type { GameState } from './state.ts';

/** A source's last word. */
export type Verdict = Pick<EndEvent, 'reason' | 'sideRatio'>;

/** Offers one game's sides. It is asked once at the start and once after each placement. */
export interface Source {
  next(state: GameState): number | Verdict;
}

/** A source that takes its time: a person, or an adversary on another thread. Only its first answer counts. */
export interface WaitingSource {
  next(state: GameState): Observable<number | Verdict>;
}

/** Throws an `InputError` unless the rules allow `side` to be offered now. */
export function checkOffer(side: number, { budget, area, size }: GameState): void {
  checkSide(side, longerSideOf(size));
  if (budget !== undefined && densityOf(area + side * side, size) > budget) {
    throw new InputError(`side ${side} would take the area offered past the budget of ${formatNumber(budget)}`);
  }
}

/** About thirty squares fill the board, which suits a person. */
const SURVIVAL_SIDES = { min: 0.04, max: 0.28 };

/** The endless sequence of a `survival` game. It needs no memory, since the board says how far it has got. */
export function survivalSource(seed: number): Source {
  return {
    next: ({ squares }) =>
      [...generateSequence('uniform', { seed, count: squares.length + 1, ...SURVIVAL_SIDES })].at(-1)!,
  };
}

/** A source that ignores the board. */
export function sequenceSource(sides: Iterable<number>): Source {
  const remaining = sides[Symbol.iterator]();
  return {
    next(): number | Verdict {
      const { done, value } = remaining.next();
      return done ? { reason: 'every square was placed' } : value;
    },
  };
}
