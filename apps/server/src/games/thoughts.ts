import type { GameState, Placement, Verdict } from '@squarena/core';
import { createAlgorithm, findAdversary } from '@squarena/online';
import type { Settings } from './record.ts';

/** What a built-in is asked. It holds all that the answer depends on, so any thread can give it. */
export interface Question {
  readonly settings: Settings;
  readonly state: GameState;
  readonly memory?: unknown;
}

export interface Thought {
  /** An adversary's. */
  readonly next?: number | Verdict;
  readonly memory?: unknown;
  /** An algorithm's. */
  readonly placement?: Placement | null;
}

export function think({ settings, state, memory }: Question): Thought {
  if (state.offer) {
    const algorithm = createAlgorithm(settings.algorithm!, settings.container);
    for (const { side } of state.squares) algorithm.place(side);
    return { placement: algorithm.place(state.offer.side) };
  }
  const adversary = findAdversary(settings.adversary!).create(settings, memory);
  return { next: adversary.next(state), memory: adversary.memory };
}
