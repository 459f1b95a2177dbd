import {
  type Acknowledgement,
  type ErrorCode,
  LIMITS,
  PROTOCOL_VERSION,
  ProtocolError,
  REQUESTS,
  type RequestName,
} from '@squarena/client';
import { InputError, quote } from '@squarena/core';
import type { Logger } from 'pino';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { fromEvent, type Observable, ReplaySubject } from 'rxjs';
import type { Server, Socket } from 'socket.io';
import * as z from 'zod/mini';
import english from 'zod/v4/locales/en.js';
import type { Handlers } from './handlers.ts';
import { Slots } from './slots.ts';

/** A client that asks without ever reading is cut off once this many answers wait for it. */
const MOST_UNREAD_PACKETS = 2000;

/** Stands between the sockets and the handlers: versions, limits, validation, and errors as answers. */
export function openGateway(io: Server, handlers: Handlers, log: Logger): void {
  // zod/mini has no messages of its own until it is given a language.
  z.config(english());
  const requests = new RateLimiterMemory({ points: LIMITS.requestsPerSecond, duration: 1 });
  const newGames = new RateLimiterMemory({ points: LIMITS.newGamesPerMinute, duration: 60 });

  async function handle(socket: Socket, name: unknown, payload: unknown, left: Observable<unknown>): Promise<object> {
    if (typeof name !== 'string' || !Object.hasOwn(REQUESTS, name)) {
      refuse('bad-request', `there is no request called ${quote(String(name))}`);
    }
    // Batches are paced by their answers, and one that was turned away would leave a gap in its stream.
    const limited = name === 'stream:batch' ? Promise.resolve() : requests.consume(socket.id);
    await limited.catch(() =>
      refuse('rate-limited', `a connection may send ${LIMITS.requestsPerSecond} requests a second`),
    );
    const parsed = REQUESTS[name as RequestName].safeParse(payload);
    if (!parsed.success) {
      const { path, message } = parsed.error.issues[0]!;
      refuse('bad-request', `${path.join('.') || 'the request'}: ${message}`);
    }
    if (name === 'game:create') {
      await newGames
        .consume(socket.handshake.address)
        .catch(() => refuse('rate-limited', `an address may start ${LIMITS.newGamesPerMinute} games a minute`));
    }
    return handlers[name as RequestName](parsed.data as never, left);
  }

  function failureOf(error: unknown, name: unknown): Acknowledgement<never> {
    if (error instanceof ProtocolError) return { ok: false, code: error.code, message: error.message };
    if (error instanceof InputError) return { ok: false, code: 'bad-request', message: error.message };
    log.error({ err: error, request: name }, 'request failed');
    return { ok: false, code: 'internal-error', message: 'the server failed; its log says why' };
  }

  io.use((socket, next) => {
    const { protocol = PROTOCOL_VERSION } = socket.handshake.auth;
    if (protocol !== PROTOCOL_VERSION)
      next(refusal('unsupported-protocol', `this server speaks protocol ${PROTOCOL_VERSION}`));
    else if (io.engine.clientsCount > LIMITS.connections)
      next(refusal('too-many-connections', `the server has ${LIMITS.connections} connections already`));
    else next();
  });

  io.on('connection', (socket) => {
    const left = new ReplaySubject<unknown>(1);
    fromEvent(socket, 'disconnect').subscribe(left);
    const slots = new Slots(socket);
    socket.onAny(async (name: unknown, ...values: unknown[]) => {
      const acknowledge = values.pop();
      // Without an acknowledgement the client could never learn what happened, so nothing does.
      if (typeof acknowledge !== 'function') return;
      if (slots.unreadPackets > MOST_UNREAD_PACKETS) {
        socket.conn.close(true);
        return;
      }
      let release: (() => void) | undefined;
      try {
        release = slots.take(name);
        acknowledge({ ok: true, ...(await handle(socket, name, values[0], left)) });
      } catch (error) {
        acknowledge(failureOf(error, name));
      }
      release?.();
    });
  });
}

function refuse(code: ErrorCode, message: string): never {
  throw new ProtocolError(code, message);
}

function refusal(code: ErrorCode, message: string): Error {
  return Object.assign(new Error(message), { data: { code } });
}
