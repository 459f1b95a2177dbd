import { type ObservableInput, of } from 'rxjs';
import type { OnlineAlgorithm, Placement } from '../algorithm.ts';
import type { Offer } from './events.ts';
import type { GameState } from './state.ts';

export interface Resignation {
  readonly resign: true;
  readonly reason?: string;
}

/** The reply recorded for a player that crashed, hung or sent nonsense. The text says which. */
export interface Forfeit {
  readonly forfeit: string;
}

export type Reply = Placement | Resignation | Forfeit;

/** An algorithm, a child process or a person behind a socket. Only its first reply to an offer counts. */
export type Player = (offer: Offer, state: GameState) => ObservableInput<Reply>;

export function algorithmPlayer(algorithm: OnlineAlgorithm): Player {
  return ({ index, side }) =>
    of<Reply>(algorithm.place(side) ?? { resign: true, reason: `the algorithm has no place for square ${index}` });
}
