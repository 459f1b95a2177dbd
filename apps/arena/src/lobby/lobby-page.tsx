import type { GameInfo, StreamInfo } from '@squarena/client';
import { formatPercent } from '@squarena/core';
import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { defer, repeat } from 'rxjs';
import { hasServer, link } from '../host/link.ts';
import { ticketFor } from '../player/memory.ts';
import { Players } from '../player/who.tsx';
import { Loading, Problem } from '../ui/notices.tsx';
import { linkTo, siteAddress } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { counted } from '../ui/words.ts';
import { TwoSeats } from './two-seats.tsx';

const REFRESH_MS = 2000;

export function LobbyPage(): JSX.Element {
  const { value: lobby, error } = useLatest(
    () => defer(() => link.request('lobby', {})).pipe(repeat({ delay: REFRESH_MS })),
    [],
  );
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
            {lobby.live.length > 0 ? (
              <Games games={lobby.live} />
            ) : (
              <p class="muted">
                No game is under way. <a href="#/">Start a game.</a>
              </p>
            )}
          </section>
          {hasServer && <Streams streams={lobby.streams} />}
          <section class="card">
            <h2>Replays</h2>
            {lobby.finished.length > 0 ? (
              <Games games={lobby.finished} />
            ) : (
              <p class="muted">Finished games will appear here.</p>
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
            {counted(info.squares, 'square')}, {formatPercent(info.density)}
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
        {streams.map(({ name, algorithm, placed, ended }) => (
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
  );
}
