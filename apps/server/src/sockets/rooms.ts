import { EventEmitter } from 'node:events';
import { type GameUpdate, LIMITS, ProtocolError } from '@squarena/client';
import type { Transport } from '@squarena/host';
import { fromEvent, type Observable } from 'rxjs';
import type { Server, Socket } from 'socket.io';
import type { Peers } from './peers.ts';

/** A Socket.IO room for each open game that has subscribers. */
export class Rooms implements Transport {
  private readonly waiters = new EventEmitter().setMaxListeners(0);

  constructor(
    private readonly io: Server,
    private readonly peers: Peers,
  ) {
    peers.on('game:update', (update: GameUpdate) => this.deliver(update));
  }

  publish(update: GameUpdate): void {
    this.deliver(update);
    this.peers.tell('game:update', update);
  }

  async join(socket: Socket, gameId: string): Promise<void> {
    // Every socket is in a room of its own too.
    if (socket.rooms.size > LIMITS.subscriptions && !socket.rooms.has(roomName(gameId)))
      throw new ProtocolError(
        'too-many-subscriptions',
        `a connection may follow ${LIMITS.subscriptions} games at once`,
      );
    await socket.join(roomName(gameId));
  }

  async leave(socket: Socket, gameId: string): Promise<void> {
    await socket.leave(roomName(gameId));
  }

  /** Emits at each change of a game. `game:events` waits on this, and does not subscribe. */
  changes(gameId: string): Observable<unknown> {
    return fromEvent(this.waiters, roomName(gameId));
  }

  /**
   * Delivers to this server's sockets only. So one notice between servers reaches both subscribers and waiting
   * requests.
   */
  private deliver(update: GameUpdate): void {
    const room = roomName(update.gameId);
    this.io.local.to(room).emit('game:update', update);
    if (update.info.outcome) this.io.local.in(room).socketsLeave(room);
    this.waiters.emit(room);
  }
}

function roomName(gameId: string): string {
  return `game/${gameId}`;
}
