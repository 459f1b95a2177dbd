import type { EndEvent } from './events.ts';
import type { GameState } from './state.ts';

/** A source's last word. */
export type Verdict = Pick<EndEvent, 'reason' | 'sideRatio'>;

/** Offers one game's sides. It is asked once at the start and once after each placement. */
export interface Source {
  next(state: GameState): number | Verdict;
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
