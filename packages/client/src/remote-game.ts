import { applyEvent, type GameEvent, type GameState, type Player, type Reply } from '@squarena/core';
import { defer, first, Observable } from 'rxjs';
import { io, type Socket } from 'socket.io-client';
import {
  type Acknowledgement,
  type ClientMessages,
  type CreateGameRequest,
  PROTOCOL_VERSION,
  type ServerMessages,
} from './protocol.ts';

/** A game that the server at `url` hosts and judges, as the same stream that `playGame` gives. */
export function playRemoteGame(
  url: string,
  request: Omit<CreateGameRequest, 'protocol'>,
  player: Player,
): Observable<GameEvent> {
  return new Observable<GameEvent>((subscriber) => {
    const socket: Socket<ServerMessages, ClientMessages> = io(url, {
      transports: ['websocket'],
      reconnection: false,
      forceNew: true,
    });
    const fail = (message: string): void => subscriber.error(new Error(message));
    const check = (answer: Acknowledgement): void => {
      if (!answer.ok) fail(answer.message);
    };
    let state: GameState | null = null;

    socket.on('connect_error', () => fail(`Cannot reach the server at ${url}.`));
    socket.on('disconnect', () => fail('The connection to the server was lost.'));
    socket.on('game:event', ({ gameId, event }) => {
      const current = applyEvent(state, event);
      state = current;
      subscriber.next(event);
      const { offer, end } = current;
      if (end) subscriber.complete();
      if (end || !offer) return;
      const send = (reply: Reply): void => {
        const move = 'x' in reply ? { x: reply.x, y: reply.y } : { resign: true as const };
        socket.emit('game:move', { gameId, index: offer.index, ...move }, check);
      };
      subscriber.add(
        defer(() => player(offer, current))
          .pipe(first())
          .subscribe({ next: send, error: (error: unknown) => subscriber.error(error) }),
      );
    });
    socket.emit('game:create', { protocol: PROTOCOL_VERSION, ...request }, check);
    return () => socket.close();
  });
}
