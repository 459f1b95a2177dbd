import type { GameEvent, GameState, Player, Reply } from '@squarena/core';
import {
  defer,
  EMPTY,
  filter,
  firstValueFrom,
  from,
  ignoreElements,
  merge,
  type Observable,
  switchMap,
  takeWhile,
} from 'rxjs';
import { followGame, type GameView } from './follow-game.ts';
import type { HostLink } from './host-link.ts';
import type { Answers, SeatName, Ticket } from './protocol/answers.ts';
import { hasCode } from './protocol/errors.ts';
import { LIMITS } from './protocol/limits.ts';
import type { NewGame } from './protocol/new-game.ts';
import type { Move } from './protocol/requests.ts';
import { newSecret } from './protocol/secret.ts';

/** Chooses a move. It is asked whenever its seat has the turn. */
export type Mover = (state: GameState) => Promise<Move>;

/** Adds a request id, so that sending the request again after a lost answer makes no second game. */
export function createGame(link: HostLink, game: NewGame): Promise<Answers['game:create']> {
  return link.request('game:create', { requestId: newSecret(), ...game });
}

export function whoseTurn({ offer, end }: GameState): SeatName | null {
  return end ? null : offer ? 'placer' : 'offerer';
}

/** Plays a seat to the end, and gives the game's events from its start. An illegal move forfeits. */
export function playSeat(link: HostLink, { gameId, token, seat }: Ticket, mover: Mover): Observable<GameEvent> {
  async function takeTurn({ state, events }: GameView): Promise<void> {
    const send = (move: Move): Promise<unknown> =>
      link.request('game:move', { gameId, token, number: events.length, move });
    try {
      await send(await mover(state)).catch((error: unknown) => {
        if (!hasCode(error, 'illegal-move')) throw error;
        return send({ forfeit: `illegal move: ${error.message}`.slice(0, LIMITS.forfeitLength) });
      });
    } catch (error) {
      // The clock ran out first, and the events will say so.
      if (!hasCode(error, 'game-over')) throw error;
    }
  }

  return followGame(link, gameId).pipe(
    filter((view) => view.news.length > 0),
    switchMap((view) =>
      merge(
        from(view.news),
        whoseTurn(view.state) === seat ? defer(() => takeTurn(view)).pipe(ignoreElements()) : EMPTY,
      ),
    ),
    takeWhile((event) => event.type !== 'end', true),
  );
}

/** Lets a `Player` of local games take the placer's seat. */
export function moverOf(player: Player): Mover {
  return async (state) => moveOf(await firstValueFrom(from(player(state.offer!, state))));
}

function moveOf(reply: Reply): Move {
  if ('forfeit' in reply) return { forfeit: reply.forfeit.slice(0, LIMITS.forfeitLength) };
  if ('resign' in reply) return { resign: true };
  // JSON would turn NaN and Infinity into null.
  if (!Number.isFinite(reply.x) || !Number.isFinite(reply.y))
    return { forfeit: 'illegal move: the position is not finite' };
  return { x: reply.x, y: reply.y };
}
