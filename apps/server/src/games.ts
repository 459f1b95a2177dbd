import { randomUUID } from 'node:crypto';
import {
  type Acknowledgement,
  type ClientMessages,
  createGameSchema,
  type ErrorCode,
  type Failure,
  moveSchema,
  type ServerMessages,
} from '@squarena/client';
import { InputError, playGame, type Reply } from '@squarena/core';
import { setUpDuel } from '@squarena/online';
import { Subject, type Subscription } from 'rxjs';
import type { Socket } from 'socket.io';

interface HostedGame {
  readonly id: string;
  readonly replies: Subject<Reply>;
  awaitedIndex: number | null;
  subscription?: Subscription;
}

/** Hosts one game at a time for a connection. A new game, or the connection's end, abandons the old one. */
export function hostGames(socket: Socket<ClientMessages, ServerMessages>): void {
  let current: HostedGame | undefined;

  function create(request: unknown): Acknowledgement<{ gameId: string }> {
    const parsed = createGameSchema.safeParse(request);
    if (!parsed.success) return failure('bad-request', 'A new game needs protocol 1 and the name of an adversary.');
    const setup = setUpDuel(parsed.data.adversary, parsed.data);
    current?.subscription?.unsubscribe();
    const game: HostedGame = { id: randomUUID(), replies: new Subject(), awaitedIndex: null };
    current = game;
    game.subscription = playGame({ ...setup, player: () => game.replies, onIllegalMove: 'retry' }).subscribe(
      (event) => {
        game.awaitedIndex = event.type === 'square' || event.type === 'refused' ? event.index : null;
        socket.emit('game:event', { gameId: game.id, event });
      },
    );
    return { ok: true, gameId: game.id };
  }

  function move(request: unknown): Acknowledgement {
    const parsed = moveSchema.safeParse(request);
    if (!parsed.success) return failure('bad-request', 'A move needs gameId, index, and finite x and y or resign.');
    const { gameId, index, ...reply } = parsed.data;
    if (current?.id !== gameId) return failure('unknown-game', 'This connection plays no such game.');
    if (current.awaitedIndex !== index) return failure('out-of-turn', `Square ${index} is not on offer.`);
    current.replies.next(reply);
    return { ok: true };
  }

  socket.on('game:create', (request, acknowledge) => answer(acknowledge, () => create(request)));
  socket.on('game:move', (request, acknowledge) => answer(acknowledge, () => move(request)));
  socket.on('disconnect', () => current?.subscription?.unsubscribe());
}

function answer(acknowledge: unknown, handle: () => Acknowledgement): void {
  let result: Acknowledgement;
  try {
    result = handle();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    result = failure('bad-request', error.message);
  }
  if (typeof acknowledge === 'function') acknowledge(result);
}

function failure(code: ErrorCode, message: string): Failure {
  return { ok: false, code, message };
}
