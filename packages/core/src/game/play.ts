import { defer, EMPTY, expand, first, map, type Observable, of, queueScheduler, subscribeOn } from 'rxjs';
import { type Container, densityOf } from '../geometry.ts';
import { InputError, locate } from '../input-error.ts';
import { Referee } from '../referee/referee.ts';
import { describeRefusal } from '../referee/refusal.ts';
import type { GameEvent, GameName, Offer } from './events.ts';
import type { Player, Reply } from './player.ts';
import type { Source } from './source.ts';
import { applyEvent, type GameState } from './state.ts';

export interface GameSetup {
  readonly game: GameName;
  readonly container: Container;
  readonly budget?: number;
  readonly source: Source;
  readonly player: Player;
  /** By default an illegal move forfeits the game. People get to `retry`. */
  readonly onIllegalMove?: 'forfeit' | 'retry';
}

/**
 * One game as a stream: `start`, then `square` and `placed` in turn, then `end`. It runs on subscription.
 * Sources and players have state, so subscribe once, and `share` the stream among several sinks.
 */
export function playGame(setup: GameSetup): Observable<GameEvent> {
  return defer(() => {
    const referee = new Referee(setup.container);
    let state: GameState | null = null;
    return of<GameEvent>({ type: 'start', game: setup.game, container: setup.container, budget: setup.budget }).pipe(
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
  if (!offer) return defer(() => of(askSource(setup.source, referee, state)));
  return defer(() => setup.player(offer, state)).pipe(
    first(null, { forfeit: `the player left without answering square ${offer.index}` }),
    map((reply) => judgeReply(reply, offer, referee, setup)),
  );
}

function askSource(source: Source, referee: Referee, state: GameState): GameEvent {
  const next = source.next(state);
  if (typeof next !== 'number') return { type: 'end', outcome: 'finished', ...next };
  const index = state.squares.length;
  try {
    referee.checkSide(next);
    checkBudget(next, state);
  } catch (error) {
    throw locate(error, `square ${index}`);
  }
  return { type: 'square', index, side: next };
}

function checkBudget(side: number, { budget, area, size }: GameState): void {
  if (budget === undefined || densityOf(area + side * side, size) <= budget) return;
  throw new InputError(`side ${side} would take the area offered past the budget of ${budget}`);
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
