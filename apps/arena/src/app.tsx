import type { JSX } from 'preact';
import { useEffect, useErrorBoundary } from 'preact/hooks';
import { delay, of, switchMap } from 'rxjs';
import { BenchmarkPage, HeatPage } from './pages/benchmark.tsx';
import { ClassicsPage } from './pages/classics.tsx';
import { GamePage, JoinPage } from './pages/game.tsx';
import { HomePage } from './pages/home.tsx';
import { ImportPage } from './pages/import.tsx';
import { InsidePage } from './pages/inside.tsx';
import { LeaderboardsPage } from './pages/leaderboards.tsx';
import { LobbyPage } from './pages/lobby.tsx';
import { RacePage } from './pages/race.tsx';
import { StreamPage } from './pages/stream.tsx';
import { PageNotice } from './parts/notices.tsx';
import { linkTo, useRoute } from './session/route.ts';
import { connection } from './session/server.ts';
import { useLatest } from './session/use-latest.ts';

interface Page {
  readonly title: string;
  readonly isInMenu?: true;
  render(parts: readonly string[]): JSX.Element;
}

const PAGES = new Map<string, Page>([
  ['', { title: 'Play', isInMenu: true, render: () => <HomePage /> }],
  ['race', { title: 'Race', isInMenu: true, render: () => <RacePage /> }],
  ['inside', { title: 'Inside', isInMenu: true, render: () => <InsidePage /> }],
  [
    'benchmark',
    { title: 'Benchmark', isInMenu: true, render: ([part]) => (part === 'replay' ? <HeatPage /> : <BenchmarkPage />) },
  ],
  ['classics', { title: 'Classics', isInMenu: true, render: ([part]) => <ClassicsPage part={part} /> }],
  ['lobby', { title: 'Lobby', isInMenu: true, render: () => <LobbyPage /> }],
  ['leaderboards', { title: 'Leaderboards', isInMenu: true, render: ([board]) => <LeaderboardsPage board={board} /> }],
  ['game', { title: 'Game', render: ([id = '']) => <GamePage id={id} /> }],
  ['join', { title: 'Join', render: ([gameId = '', token = '']) => <JoinPage gameId={gameId} token={token} /> }],
  ['stream', { title: 'Stream', render: ([name = '']) => <StreamPage name={name} /> }],
  ['import', { title: 'Open a packing', render: () => <ImportPage /> }],
]);

const NOT_FOUND: Page = {
  title: 'Not found',
  render: () => <PageNotice title="Not found" error={new Error('there is no page at this address')} />,
};
/** A connection that is back within this time is not worth a word. */
const QUIET_MS = 700;
const CONNECTION_NOTICES = {
  connected: '',
  connecting: 'Connecting to the server…',
  reconnecting: 'The connection dropped. Reconnecting; your game is safe.',
  closed: 'The server has turned this page away. Reload to try again.',
};

export function App(): JSX.Element {
  const { path, query } = useRoute();
  const [name = '', ...parts] = path;
  const page = PAGES.get(name) ?? NOT_FOUND;
  const { value: status = 'connected' } = useLatest(
    () => connection.status.pipe(switchMap((next) => of(next).pipe(delay(next === 'connected' ? 0 : QUIET_MS)))),
    [],
  );
  useEffect(() => {
    document.title = `${page.title} · Squarena`;
  }, [page]);

  return (
    <>
      <header class="masthead">
        <a class="brand" href="#/">
          <img src="/icon.svg" alt="" width="24" height="24" />
          Squarena
        </a>
        <nav aria-label="Pages">
          {[...PAGES].map(
            ([key, { title, isInMenu }]) =>
              isInMenu && (
                <a key={key} href={linkTo(key)} aria-current={key === name ? 'page' : undefined}>
                  {title}
                </a>
              ),
          )}
        </nav>
        <p class="banner" aria-live="polite">
          {CONNECTION_NOTICES[status]}
        </p>
      </header>
      <Guarded key={name === 'leaderboards' ? name : `${path.join('/')}?${query}`}>{page.render(parts)}</Guarded>
    </>
  );
}

/** A page that fails says so, and the menu goes on working. */
function Guarded({ children }: { children: JSX.Element }): JSX.Element {
  const [error] = useErrorBoundary(console.error);
  return error ? <PageNotice title="This page failed" error={error} /> : children;
}
