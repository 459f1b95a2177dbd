import { applyEvent, type GameEvent, type GameState, type Player, type Reply } from '@squarena/core';
import {
  defer,
  EMPTY,
  expand,
  filter,
  firstValueFrom,
  from,
  ignoreElements,
  merge,
  type Observable,
  switchMap,
  takeWhile,
} from 'rxjs';
import type { Connection } from './connection.ts';
import type { GameInfo, SeatName, Ticket } from './protocol/answers.ts';
import { ProtocolError } from './protocol/errors.ts';
import type { Move } from './protocol/requests.ts';

/** A hosted game as it stands. */
export interface GameView {
  readonly info: GameInfo;
  /** All so far. Their count is the `number` of the next move. */
  readonly events: readonly GameEvent[];
  /** Those since the last view. */
  readonly news: readonly GameEvent[];
  readonly state: GameState;
}

/** Chooses a move. It is asked whenever its seat has the turn. */
export type Mover = (state: GameState) => Promise<Move>;

const FORFEIT_LENGTH = 500;

/** A view now, and one after each change, up to the end. It asks for more only when it has passed the last on. */
export function followGame(connection: Connection, gameId: string): Observable<GameView> {
  async function next(last?: GameView): Promise<GameView> {
    const known = last?.events ?? [];
    const news: GameEvent[] = [];
    for (;;) {
      const { events, more, info } = await connection.request('game:events', {
        gameId,
        from: known.length + news.length,
      });
      news.push(...events);
      if (!more)
        return {
          info,
          news,
          events: [...known, ...news],
          state: news.reduce<GameState | null>(applyEvent, last?.state ?? null)!,
        };
    }
  }
  return defer(() => next()).pipe(expand((view) => (view.state.end ? EMPTY : next(view))));
}

export function turnOf({ offer, end }: GameState): SeatName | null {
  return end ? null : offer ? 'placer' : 'offerer';
}

/** Plays a seat to the end, and gives the game's events from its start. An illegal move forfeits. */
export function playSeat(connection: Connection, { gameId, token, seat }: Ticket, mover: Mover): Observable<GameEvent> {
  async function takeTurn({ state, events }: GameView): Promise<void> {
    const send = (move: Move): Promise<unknown> =>
      connection.request('game:move', { gameId, token, number: events.length, move });
    try {
      await send(await mover(state)).catch((error: unknown) => {
        if (!(error instanceof ProtocolError && error.code === 'illegal-move')) throw error;
        return send({ forfeit: `illegal move: ${error.message}`.slice(0, FORFEIT_LENGTH) });
      });
    } catch (error) {
      // The clock ran out first, and the events will say so.
      if (!(error instanceof ProtocolError && error.code === 'game-over')) throw error;
    }
  }

  return followGame(connection, gameId).pipe(
    filter((view) => view.news.length > 0),
    switchMap((view) =>
      merge(from(view.news), turnOf(view.state) === seat ? defer(() => takeTurn(view)).pipe(ignoreElements()) : EMPTY),
    ),
    takeWhile((event) => event.type !== 'end', true),
  );
}

/** Lets a `Player` of local games take the placer's seat. */
export function moverOf(player: Player): Mover {
  return async (state) => moveOf(await firstValueFrom(from(player(state.offer!, state))));
}

function moveOf(reply: Reply): Move {
  if ('forfeit' in reply) return { forfeit: reply.forfeit.slice(0, FORFEIT_LENGTH) };
  if ('resign' in reply) return { resign: true };
  // JSON would turn these into null.
  if (!Number.isFinite(reply.x) || !Number.isFinite(reply.y))
    return { forfeit: 'illegal move: the position is not finite' };
  return { x: reply.x, y: reply.y };
}
