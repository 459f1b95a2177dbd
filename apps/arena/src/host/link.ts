import { type Answers, type HostLink, hasCode, type RequestName, type RequestOf } from '@squarena/client';
import { defer, type Observable, of, switchMap } from 'rxjs';
import { isOfflineGame, OFFLINE } from './offline-games.ts';
import type { ServerLink } from './server-link.ts';

/** `squarena site` rewrites this tag, so that a static site never looks for a server. */
export const hasServer = document.querySelector('meta[name="squarena-host"]')?.getAttribute('content') !== 'browser';

/** These belong to a game or a stream that is under way, so they wait for a server that has gone. */
const PATIENT: readonly RequestName[] = ['game:move', 'game:practice', 'game:subscribe', 'stream:watch'];

let server: Promise<ServerLink> | undefined;
let worker: Promise<HostLink> | undefined;

// Each way to a host is loaded only when it is needed.
function openServer(): Promise<ServerLink> {
  server ??= import('./server-link.ts').then(({ openLink }) => openLink());
  return server;
}

function openWorker(): Promise<HostLink> {
  worker ??= import('./worker-link.ts').then(({ openLink }) => openLink(hasServer ? OFFLINE : ''));
  return worker;
}

/** Whether the site has a server, and can reach it. It emits nothing while that is being found out. */
export const isOnline: Observable<boolean> = hasServer
  ? defer(openServer).pipe(switchMap((opened) => opened.isOnline))
  : of(false);

/** The page's hosts as one: its server, and a worker for the games that start without a server. */
export const link: HostLink = {
  status: hasServer ? defer(openServer).pipe(switchMap(({ status }) => status)) : of('connected'),
  request,
  updates: (gameId) =>
    defer(isOnServer(gameId) ? openServer : openWorker).pipe(switchMap((host) => host.updates(gameId))),
};

export function isOnServer(gameId: string): boolean {
  return hasServer && !isOfflineGame(gameId);
}

export function isUnreachable(error: unknown): boolean {
  return hasCode(error, 'unreachable');
}

async function request<Name extends RequestName>(name: Name, payload: RequestOf<Name>): Promise<Answers[Name]> {
  const askWorker = async (): Promise<Answers[Name]> => (await openWorker()).request(name, payload);
  if (!isOnServer((payload as { gameId?: string }).gameId ?? '')) return askWorker();
  const opened = await openServer();
  if (PATIENT.includes(name)) return opened.request(name, payload);
  return opened.requestOrFail(name, payload).catch((error: unknown) => {
    if (name === 'game:create' && isUnreachable(error)) return askWorker();
    throw error;
  });
}
