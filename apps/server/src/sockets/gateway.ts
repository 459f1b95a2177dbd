import {
  type Acknowledgement,
  type ErrorCode,
  LIMITS,
  PROGRESS_REQUESTS,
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
import { ReplaySubject } from 'rxjs';
import type { Server, Socket } from 'socket.io';
import type { Metrics } from '../operation/metrics.ts';
import { StoreError } from '../storage/store.ts';
import { identifyClient } from './clients.ts';
import type { Caller, Handlers } from './handlers.ts';
import { createQuotas, type Quota, Rate } from './quotas.ts';
import { Slots } from './slots.ts';

export interface GatewayOptions {
  readonly handlers: Handlers;
  readonly log: Logger;
  readonly metrics: Metrics;
  readonly proxies: number;
  readonly addressFactor: number;
}

/** More items than this in a list make an answer long. */
const SHORT_LIST = 24;
/**
 * Refusing a batch would leave a gap in its stream, and waiting for answers already slows its sender. The other two
 * requests only free resources.
 */
const NOT_RATE_LIMITED: readonly RequestName[] = ['stream:batch', 'stream:close', 'game:unsubscribe'];

/** Checks the version, limits and payloads before the handlers run, and turns errors into answers. */
export function openGateway(io: Server, options: GatewayOptions): void {
  const findQuota = createQuotas(options.addressFactor);
  const perAddress = Math.ceil(options.addressFactor * LIMITS.connectionsPerAddress);

  io.use((socket, next) => {
    const { protocol = PROTOCOL_VERSION } = socket.handshake.auth;
    const refuse = (code: ErrorCode, message: string): void =>
      next(Object.assign(new Error(message), { data: { code } }));
    if (protocol !== PROTOCOL_VERSION)
      refuse('unsupported-protocol', `this server speaks protocol ${PROTOCOL_VERSION}`);
    else if (io.engine.clientsCount > LIMITS.connections)
      refuse('too-many-connections', `the server has ${LIMITS.connections} connections already`);
    else if (findQuota(identifyClient(socket.request, options.proxies)).connections >= perAddress)
      refuse('too-many-connections', `an address may have ${perAddress} connections`);
    else next();
  });

  io.on('connection', (socket) => {
    const client = identifyClient(socket.request, options.proxies);
    serveSocket(socket, client, findQuota(client), options);
  });
}

function serveSocket(socket: Socket, client: string, quota: Quota, { handlers, log, metrics }: GatewayOptions): void {
  const left = new ReplaySubject<'closed' | 'dropped'>(1);
  const caller: Caller = { socket, client, left, connectedAt: performance.now() };
  const slots = new Slots(socket);
  const requests = new Rate(
    LIMITS.requestsPerSecond,
    1000,
    `a connection may send ${LIMITS.requestsPerSecond} requests a second`,
  );
  quota.connections++;
  socket.on('disconnect', (reason) => left.next(reason === 'client namespace disconnect' ? 'closed' : 'dropped'));
  left.subscribe(() => quota.connections--);

  async function handle(name: RequestName, payload: unknown): Promise<object> {
    if (!NOT_RATE_LIMITED.includes(name)) requests.take();
    // Even a malformed one counts, because it can take as long to check.
    if (PROGRESS_REQUESTS.some((known) => known === name)) quota.progress.take();
    const request = parseRequest<unknown>(REQUESTS[name], payload);
    const rate = STARTS_GAME.includes(name) ? quota.newGames : undefined;
    rate?.take();
    try {
      const answer = await handlers[name](request as never, caller);
      if (!name.startsWith('stream:') && isLong(answer)) await quota.awaitLongAnswer();
      return answer;
    } catch (error) {
      rate?.giveBack();
      throw error;
    }
  }

  function describeFailure(error: unknown, name: unknown): Acknowledgement<never> {
    // The store has already logged its own errors.
    if (error instanceof StoreError)
      return {
        ok: false,
        code: 'internal-error',
        message: "the server's database failed; try again",
        isTemporary: true,
      };
    log.error({ err: error, request: name }, 'request failed');
    return { ok: false, code: 'internal-error', message: 'the server failed; its log says why' };
  }

  socket.onAny(async (name: unknown, ...values: unknown[]) => {
    const acknowledge = values.pop();
    // A request without an acknowledgement is ignored, because its client could never learn the result.
    if (typeof acknowledge !== 'function') return;
    const start = performance.now();
    const known = typeof name === 'string' && Object.hasOwn(REQUESTS, name) ? (name as RequestName) : null;
    let release: (() => void) | undefined;
    let answer: Acknowledgement<object>;
    try {
      release = slots.take(name);
      if (!known) throw new ProtocolError('bad-request', `there is no request called ${quote(String(name))}`);
      answer = { ok: true, ...(await handle(known, values[0])) };
    } catch (error) {
      answer = toRefusal(error) ?? describeFailure(error, name);
    }
    acknowledge(answer);
    release?.();
    metrics.countRequest(known ?? 'unknown', answer.ok ? 'ok' : answer.code, (performance.now() - start) / 1000);
  });
}

function isLong(answer: object): boolean {
  return Object.values(answer).some((value) => Array.isArray(value) && value.length > SHORT_LIST);
}
