import {
  defer,
  EMPTY,
  expand,
  first,
  from,
  isObservable,
  map,
  type Observable,
  of,
  queueScheduler,
  subscribeOn,
} from 'rxjs';
import { InputError } from '../input-error.ts';
import type { Referee } from '../referee/referee.ts';
import { type GameEvent, type StartEvent, startEvent } from './events.ts';
import type { Player } from './player.ts';
import { createReferee, decide, findForcedEnd, forfeitBy, type GameMove, offerMove, replyMove } from './rules.ts';
import type { Source, WaitingSource } from './source.ts';
import { applyEvent, type GameState } from './state.ts';

export interface GameSetup extends Omit<StartEvent, 'type'> {
  readonly source: Source | WaitingSource;
  readonly player: Player;
  /** By default an illegal move forfeits the game. With `retry`, which is meant for people, the player tries again. */
  readonly onIllegalMove?: 'forfeit' | 'retry';
}

/**
 * One game as a stream: `start`, then `square` and `placed` in turn, then `end`. It runs on subscription.
 * Sources and players have state, so subscribe once, and `share` the stream among several sinks.
 * With `resumeFrom`, it gives only the events that follow that state.
 */
export function playGame(setup: GameSetup, resumeFrom?: GameState): Observable<GameEvent> {
  return defer(() => {
    let state = resumeFrom ?? null;
    const referee = createReferee(state ?? applyEvent(null, startEvent(setup)));
    const opening = state ? nextEvent(setup, referee, state) : of<GameEvent>(startEvent(setup));
    return opening.pipe(
      expand((event) => {
        state = applyEvent(state, event);
        if (event.type === 'placed')
          referee.place(event.square.index, event.square.x, event.square.y, event.square.side);
        // The queue turns recursion into a loop, so a long synchronous game cannot overflow the stack.
        return nextEvent(setup, referee, state).pipe(subscribeOn(queueScheduler));
      }),
    );
  });
}

function nextEvent(setup: GameSetup, referee: Referee, state: GameState): Observable<GameEvent> {
  if (state.end) return EMPTY;
  return defer(() => nextMove(setup, state)).pipe(
    map((move) => {
      const decision = decide(state, move, referee);
      if ('event' in decision) return decision.event;
      const { refusal, reason } = decision;
      const index = state.squares.length;
      // An illegal offer is an input error. Only a player can forfeit.
      if (!refusal) throw new InputError(reason).at(`square ${index}`);
      return setup.onIllegalMove === 'retry' ? { type: 'refused', index, refusal, reason } : forfeitBy(decision);
    }),
  );
}

function nextMove({ source, player }: GameSetup, state: GameState): Observable<GameMove> {
  const { offer } = state;
  // Only a grid game ends by itself when there is no room. In the other games, the player must notice and resign.
  const end = state.game === 'grid' && findForcedEnd(state);
  if (end) return of(end);
  if (!offer) {
    const next = source.next(state);
    return (isObservable(next) ? next.pipe(first()) : of(next)).pipe(map(offerMove));
  }
  return from(player(offer, state)).pipe(
    first(null, { forfeit: `the player left without answering square ${offer.index}` }),
    map((reply) => replyMove(reply, offer)),
  );
}
