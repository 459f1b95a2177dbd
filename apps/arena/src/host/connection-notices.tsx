// A missing server is mentioned only where it makes a difference.
import type { ComponentChildren, JSX } from 'preact';
import { delay, of, switchMap } from 'rxjs';
import { useLatest } from '../ui/use-latest.ts';
import { hasServer, isOnline, isOnServer, link } from './link.ts';

/** A connection that is back within this time is not worth a word. */
const QUIET_MS = 700;
const NOTICES = {
  connected: '',
  connecting: 'Connecting to the server… This page cannot be shown without it.',
  reconnecting: 'The connection dropped. Reconnecting… This page goes on when the server is back.',
  closed: 'The server has turned this page away. Reload to try again.',
};

export function ConnectionBanner({ path: [page, id = ''] }: { path: readonly string[] }): JSX.Element {
  const { value: status = 'connected' } = useLatest(
    () => link.status.pipe(switchMap((next) => of(next).pipe(delay(next === 'connected' ? 0 : QUIET_MS)))),
    [],
  );
  const waitsForServer = page === 'stream' || page === 'join' || (page === 'game' && isOnServer(id));
  return (
    <p class="banner" aria-live="polite">
      {(waitsForServer || status === 'closed') && NOTICES[status]}
    </p>
  );
}

/** Whether the site has a server that cannot be reached. */
export function useOffline(): boolean {
  return useLatest(() => isOnline, []).value === false && hasServer;
}

/** `children` says what is different on this page while the server cannot be reached. */
export function OfflineNote({ children }: { children: ComponentChildren }): JSX.Element | null {
  return useOffline() ? (
    <p class="muted">
      <span class="tag">offline</span> {children}
    </p>
  ) : null;
}

/** Stands in for a page that shows only what the server has. */
export function NeedsServer({ title }: { title: string }): JSX.Element {
  return (
    <main class="page narrow">
      <h1>{title}</h1>
      <p role="status">The server cannot be reached. This page comes back when it can.</p>
      <a class="button" href="#/">
        Play alone meanwhile
      </a>
    </main>
  );
}
