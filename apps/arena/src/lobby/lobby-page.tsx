import type { GameInfo, StreamInfo } from '@squarena/client';
import { findMode, titleOfBuiltIn } from '@squarena/host';
import type { JSX } from 'preact';
import { defer, repeat } from 'rxjs';
import { wouldSpoil } from '../game/spoilers.tsx';
import { NeedsServer, useOffline } from '../host/connection-notices.tsx';
import { hasServer, link } from '../host/link.ts';
import { ticketFor } from '../player/memory.ts';
import { Players } from '../player/who.tsx';
import { Loading, Problem } from '../ui/notices.tsx';
import { linkTo, siteAddress } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { counted } from '../ui/words.ts';
import { describeResult } from './result.ts';
import { StreamTag } from './stream-tag.tsx';
import { TwoSeats } from './two-seats.tsx';

const REFRESH_MS = 2000;

export function LobbyPage(): JSX.Element {
  const isOffline = useOffline();
  const { value: lobby, error } = useLatest(
    () => defer(() => link.request('lobby', {})).pipe(repeat({ delay: REFRESH_MS })),
    [isOffline],
  );
  const [live = [], finished = []] = [lobby?.live, lobby?.finished].map((games) =>
    games?.filter((info) => !wouldSpoil(info)),
  );
  const hidden = lobby ? lobby.live.length + lobby.finished.length - live.length - finished.length : 0;
  if (isOffline) return <NeedsServer title="Lobby" />;
  return (
    <main class="page narrow">
      <h1>Lobby</h1>
      {hasServer && <TwoSeats />}
      <Problem error={error} />
      {!lobby && !error && <Loading what="Loading" />}
      {lobby && (
        <>
          <section class="card">
            <h2>{hasServer ? 'Live games' : 'Your open games'}</h2>
            {live.length > 0 ? (
              <Games games={live} />
            ) : (
              <p class="muted">
                There is no game to {hasServer ? 'watch' : 'go on with'}. <a href="#/">Start a game.</a>
              </p>
            )}
          </section>
          {hasServer && <Streams streams={lobby.streams} />}
          <section class="card">
            <h2>Replays</h2>
            {finished.length > 0 ? <Games games={finished} /> : <p class="muted">Finished games will appear here.</p>}
            {hidden > 0 && (
              <p class="muted">
                Games of today’s board and today’s survival are shown once you have played them yourself.
              </p>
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
            <a href={linkTo('game', info.id)}>{findMode(info.mode).words.title(info)}</a>{' '}
            {ticketFor(info.id) && <span class="tag">yours</span>}
          </span>
          <Players info={info} />
          <span class="muted">
            <bdi>{describeResult(info)}</bdi>
          </span>
        </li>
      ))}
    </ul>
  );
}

function Streams({ streams }: { streams: readonly StreamInfo[] }): JSX.Element {
  return (
    <section class="card">
      <h2>Streams</h2>
      {streams.length === 0 && (
        <p class="muted">
          No streams yet. Start one with{' '}
          <code>
            squarena generate uniform --max 0.01 --area 0.9 | squarena pack --server {siteAddress()} --name demo
          </code>
        </p>
      )}
      <ul class="entries">
        {streams.map((info) => (
          <li key={info.name}>
            <a href={linkTo('stream', info.name)}>
              <bdi>{info.name}</bdi>
            </a>
            <span>
              {titleOfBuiltIn(info.algorithm)} <StreamTag info={info} />
            </span>
            <span class="muted">{counted(info.placed, 'square')}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
