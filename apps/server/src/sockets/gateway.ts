import {
  type Acknowledgement,
  type ErrorCode,
  LIMITS,
  PROTOCOL_VERSION,
  ProtocolError,
  parseRequest,
  REQUESTS,
  type RequestName,
  STARTS_GAME,
  toRefusal,
} from '@squarena/client';
import { quote } from '@squarena/core';
import type { Logger } from 'pino';
import { RateLimiterMemory } from 'rate-limiter-flexible';
import { fromEvent, ReplaySubject } from 'rxjs';
import type { Server } from 'socket.io';
import type { Caller, Handlers } from './handlers.ts';
import { Slots } from './slots.ts';

/** Stands between the sockets and the handlers: versions, limits, validation, and errors as answers. */
export function openGateway(io: Server, handlers: Handlers, log: Logger): void {
  const requests = new RateLimiterMemory({ points: LIMITS.requestsPerSecond, duration: 1 });
  const newGames = new RateLimiterMemory({ points: LIMITS.newGamesPerMinute, duration: 60 });

  async function handle(name: unknown, payload: unknown, caller: Caller): Promise<object> {
    const { socket } = caller;
    if (typeof name !== 'string' || !Object.hasOwn(REQUESTS, name)) {
      refuse('bad-request', `there is no request called ${quote(String(name))}`);
    }
    // Batches are paced by their answers, and one that was turned away would leave a gap in its stream.
    const limited = name === 'stream:batch' ? Promise.resolve() : requests.consume(socket.id);
    await limited.catch(() =>
      refuse('rate-limited', `a connection may send ${LIMITS.requestsPerSecond} requests a second`),
    );
    const request = parseRequest<unknown>(REQUESTS[name as RequestName], payload);
    if (STARTS_GAME.includes(name)) {
      await newGames
        .consume(socket.handshake.address)
        .catch(() => refuse('rate-limited', `an address may start ${LIMITS.newGamesPerMinute} games a minute`));
    }
    return handlers[name as RequestName](request as never, caller);
  }

  function describeFailure(error: unknown, name: unknown): Acknowledgement<never> {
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
      let release: (() => void) | undefined;
      try {
        release = slots.take(name);
        acknowledge({ ok: true, ...(await handle(name, values[0], { socket, left })) });
      } catch (error) {
        acknowledge(toRefusal(error) ?? describeFailure(error, name));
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
