import { followGame } from '@squarena/client';
import type { JSX } from 'preact';
import { link } from '../host/link.ts';
import { keepTicket, playerName, ticketFor } from '../player/memory.ts';
import { PageNotice } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { FinishedGame } from './finished-game.tsx';
import { LiveGame } from './live-game.tsx';

/** One address for playing, watching and replaying: this browser's ticket, or its lack, decides which. */
export function GamePage({ parts: [id = ''] }: { parts: readonly string[] }): JSX.Element {
  const { value: view, error } = useLatest(() => followGame(link, id), [id]);
  if (!view || error) return <PageNotice title="Game" error={error} />;
  const ticket = ticketFor(id);
  return view.state.end ? <FinishedGame view={view} seat={ticket?.seat} /> : <LiveGame view={view} ticket={ticket} />;
}

export function JoinPage({ parts: [gameId = '', token = ''] }: { parts: readonly string[] }): JSX.Element {
  const { error } = useLatest(async () => {
    const { seat } = await link.request('game:join', { gameId, token, name: playerName(), kind: 'person' });
    keepTicket({ gameId, token, seat });
    // Replaced, so that the secret leaves the address bar and the history.
    location.replace(linkTo('game', gameId));
  }, [gameId, token]);
  return <PageNotice title="Joining a game" error={error} />;
}
