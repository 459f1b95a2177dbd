// The same host as a server's, for one person. Each tab has its own, and all share the browser's store.
import {
  type Acknowledgement,
  ProtocolError,
  parseRequest,
  REQUESTS,
  type RequestName,
  toRefusal,
} from '@squarena/client';
import { chooseMove, createGameHandlers, type GameHandlers, Host, hashToken, MemoryStore } from '@squarena/host';
import { expose } from 'comlink';
import { firstValueFrom, map, timer } from 'rxjs';
import { BrowserStore } from './browser-store.ts';
import { OFFLINE } from './offline-games.ts';
import { OFFLINE_MODES } from './offline-modes.ts';
import { openUpdatesChannel } from './updates-channel.ts';

const started = startHost().then(createGameHandlers);

const worker = {
  /** It answers as a server does and never throws, because Comlink would drop an error's code. */
  request: (name: RequestName, request: unknown): Promise<Acknowledgement<object>> =>
    handle(name, request).then((value) => ({ ok: true, ...value }), describeFailure),
};

export type HostWorker = typeof worker;
expose(worker);

async function startHost(): Promise<Host> {
  const channel = openUpdatesChannel();
  return new Host({
    ...(self.name === OFFLINE && { modes: OFFLINE_MODES, idPrefix: OFFLINE }),
    // Without storage, a game still works until the page is left.
    store: await BrowserStore.open().catch(() => new MemoryStore()),
    transport: { publish: (update) => channel.postMessage(update) },
    log: { info() {}, error: (facts, message) => console.error(message, facts) },
    // A search starts after a pause, so that requests are answered between two searches.
    opponents: { run: (request) => firstValueFrom(timer(0).pipe(map(() => chooseMove(request)))) },
    // The seed comes from the date, so that everyone has the same squares without a server.
    drawDailySeed: (day) => Number.parseInt(hashToken(day).slice(0, 8), 16),
  });
}

async function handle(name: RequestName, request: unknown): Promise<object> {
  const handler = (await started)[name as keyof GameHandlers];
  if (!handler) throw new ProtocolError('bad-request', 'this needs a Squarena server, and this site has none');
  return handler(parseRequest<unknown>(REQUESTS[name], request) as never);
}

function describeFailure(error: Error): Acknowledgement<never> {
  return toRefusal(error) ?? { ok: false, code: 'internal-error', message: `that failed: ${error.message}` };
}
