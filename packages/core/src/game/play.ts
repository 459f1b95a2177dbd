import { defer, EMPTY, expand, first, isObservable, map, type Observable, of, queueScheduler, subscribeOn } from 'rxjs';
import type { Container } from '../geometry.ts';
import { InputError, locate } from '../input-error.ts';
import { Referee } from '../referee/referee.ts';
import { describeRefusal } from '../referee/refusal.ts';
import type { GameEvent, GameName, Offer } from './events.ts';
import type { Player, Reply } from './player.ts';
import { checkOffer, type Source, type Verdict, type WaitingSource } from './source.ts';
import { applyEvent, type GameState } from './state.ts';

export interface GameSetup {
  readonly game: GameName;
  readonly container: Container;
  readonly budget?: number;
  readonly source: Source | WaitingSource;
  readonly player: Player;
  /** By default an illegal move forfeits the game. People get to `retry`. */
  readonly onIllegalMove?: 'forfeit' | 'retry';
}

/**
 * One game as a stream: `start`, then `square` and `placed` in turn, then `end`. It runs on subscription.
 * Sources and players have state, so subscribe once, and `share` the stream among several sinks.
 * With `resumeFrom`, it gives only the events that follow that state.
 */
export function playGame(setup: GameSetup, resumeFrom?: GameState): Observable<GameEvent> {
  return defer(() => {
    const { game, container, budget } = setup;
    const referee = new Referee(container);
    let state = resumeFrom ?? null;
    for (const square of state?.squares ?? []) {
      const refusal = referee.place(square.index, square.x, square.y, square.side);
      if (refusal) throw new InputError(`cannot resume: ${describeRefusal(square, refusal)}`);
    }
    const opening = state
      ? nextEvent(setup, referee, state)
      : of<GameEvent>({ type: 'start', game, container, budget });
    return opening.pipe(
      expand((event) => {
        state = applyEvent(state, event);
        // The queue turns recursion into a loop, so a long synchronous game cannot overflow the stack.
        return nextEvent(setup, referee, state).pipe(subscribeOn(queueScheduler));
      }),
    );
  });
}

function nextEvent(setup: GameSetup, referee: Referee, state: GameState): Observable<GameEvent> {
  const { offer, end } = state;
  if (end) return EMPTY;
  if (!offer) return defer(() => askSource(setup.source, state)).pipe(map((next) => judgeOffer(next, state)));
  return defer(() => setup.player(offer, state)).pipe(
    first(null, { forfeit: `the player left without answering square ${offer.index}` }),
    map((reply) => judgeReply(reply, offer, referee, setup)),
  );
}

function askSource(source: GameSetup['source'], state: GameState): Observable<number | Verdict> {
  const next = source.next(state);
  return isObservable(next) ? next.pipe(first()) : of(next);
}

function judgeOffer(next: number | Verdict, state: GameState): GameEvent {
  if (typeof next !== 'number') return { type: 'end', outcome: 'finished', ...next };
  const index = state.squares.length;
  try {
    checkOffer(next, state);
  } catch (error) {
    throw locate(error, `square ${index}`);
  }
  return { type: 'square', index, side: next };
}

function judgeReply(reply: Reply, { index, side }: Offer, referee: Referee, setup: GameSetup): GameEvent {
  if ('forfeit' in reply) return { type: 'end', outcome: 'forfeit', reason: reply.forfeit };
  if ('resign' in reply) {
    return { type: 'end', outcome: 'resigned', reason: reply.reason ?? `the player resigned at square ${index}` };
  }
  const { x, y, region, rule } = reply;
  const square = { index, x, y, side, ...(rule === undefined ? {} : { region, rule }) };
  const refusal = referee.place(index, x, y, side);
  if (!refusal) return { type: 'placed', square };
  const reason = describeRefusal(square, refusal);
  if (setup.onIllegalMove === 'retry') return { type: 'refused', index, refusal, reason };
  return { type: 'end', outcome: 'forfeit', reason: `illegal move: ${reason}` };
}
