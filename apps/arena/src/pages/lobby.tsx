import type { GameInfo } from '@squarena/client';
import type { JSX } from 'preact';
import { defer, repeat } from 'rxjs';
import { Empty, Loading, Problem } from '../parts/notices.tsx';
import { Opponents } from '../parts/who.tsx';
import { counted, percent, titleOf } from '../parts/words.ts';
import { ticketFor } from '../session/memory.ts';
import { linkTo } from '../session/route.ts';
import { connection } from '../session/server.ts';
import { useLatest } from '../session/use-latest.ts';

const REFRESH_MS = 2000;

export function LobbyPage(): JSX.Element {
  const { value: lobby, error } = useLatest(
    () => defer(() => connection.request('lobby', {})).pipe(repeat({ delay: REFRESH_MS })),
    [],
  );
  return (
    <main class="page narrow">
      <div class="row spread">
        <h1>Lobby</h1>
        <a class="button" href="#/import">
          Open a packing document
        </a>
      </div>
      <Problem error={error} />
      {!lobby && !error && <Loading what="Loading" />}
      {lobby && (
        <>
          <section class="card">
            <h2>Live games</h2>
            {lobby.live.length > 0 ? (
              <Games games={lobby.live} />
            ) : (
              <Empty>
                Nobody is playing just now. <a href="#/">Start a game.</a>
              </Empty>
            )}
          </section>
          <section class="card">
            <h2>Streams</h2>
            {lobby.streams.length === 0 && (
              <Empty>
                No streams yet. Start one with{' '}
                <code>
                  squarena generate uniform --max 0.01 --area 0.9 | squarena pack --server {location.origin} --name demo
                </code>
              </Empty>
            )}
            <ul class="entries">
              {lobby.streams.map(({ name, algorithm, placed, ended }) => (
                <li key={name}>
                  <a href={linkTo('stream', name)}>
                    <bdi>{name}</bdi>
                  </a>
                  <span>
                    {algorithm} <span class="tag">{ended ? 'ended' : 'live'}</span>
                  </span>
                  <span class="muted">{counted(placed, 'square')}</span>
                </li>
              ))}
            </ul>
          </section>
          <section class="card">
            <h2>Replays</h2>
            {lobby.finished.length > 0 ? (
              <Games games={lobby.finished} />
            ) : (
              <Empty>Finished games will appear here.</Empty>
            )}
          </section>
        </>
      )}
    </main>
  );
}

function Games({ games }: { games: readonly GameInfo[] }): JSX.Element {
  return (
    <ul class="entries">
      {games.map((info) => (
        <li key={info.id}>
          <span>
            <a href={linkTo('game', info.id)}>{titleOf(info)}</a> {ticketFor(info.id) && <span class="tag">yours</span>}
          </span>
          <Opponents info={info} />
          <span class="muted">
            {counted(info.squares, 'square')}, {percent(info.density)}
          </span>
        </li>
      ))}
    </ul>
  );
}
