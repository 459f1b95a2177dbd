import { followGame } from '@squarena/client';
import type { JSX } from 'preact';
import { FinishedGame } from '../game/finished-game.tsx';
import { LiveGame } from '../game/live-game.tsx';
import { PageNotice } from '../parts/notices.tsx';
import { keepTicket, playerName, ticketFor } from '../session/memory.ts';
import { linkTo } from '../session/route.ts';
import { connection } from '../session/server.ts';
import { useLatest } from '../session/use-latest.ts';

/** One address for playing, watching and replaying: this browser's ticket, or its lack, decides which. */
export function GamePage({ id }: { id: string }): JSX.Element {
  const { value: view, error } = useLatest(() => followGame(connection, id), [id]);
  if (!view || error) return <PageNotice title="Game" error={error} />;
  const ticket = ticketFor(id);
  return view.state.end ? <FinishedGame view={view} seat={ticket?.seat} /> : <LiveGame view={view} ticket={ticket} />;
}

export function JoinPage({ gameId, token }: { gameId: string; token: string }): JSX.Element {
  const { error } = useLatest(async () => {
    const { seat } = await connection.request('game:join', { gameId, token, name: playerName(), kind: 'person' });
    keepTicket({ gameId, token, seat });
    // Replaced, so that the secret leaves the address bar and the history.
    location.replace(linkTo('game', gameId));
  }, [gameId, token]);
  return <PageNotice title="Joining a game" error={error} />;
}
