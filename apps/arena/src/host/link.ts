import type { HostLink } from '@squarena/client';
import { defer, of, switchMap } from 'rxjs';

/** `squarena site` rewrites this tag, so that a static site never looks for a server. */
export const hasServer = document.querySelector('meta[name="squarena-host"]')?.getAttribute('content') !== 'browser';

let opened: Promise<HostLink> | undefined;

/** Each kind of site loads only its own way to a host, and not before it is needed. */
function open(): Promise<HostLink> {
  opened ??= (hasServer ? import('./server-link.ts') : import('./worker-link.ts')).then(({ openLink }) => openLink());
  return opened;
}

/** The page's one host of games: its server, or a worker. */
export const link: HostLink = {
  status: hasServer ? defer(open).pipe(switchMap(({ status }) => status)) : of('connected'),
  request: async (name, request) => (await open()).request(name, request),
  updates: (gameId) => defer(open).pipe(switchMap((host) => host.updates(gameId))),
};
