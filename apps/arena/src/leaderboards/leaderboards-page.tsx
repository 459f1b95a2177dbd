import { type Board, MODES } from '@squarena/host';
import type { JSX } from 'preact';
import { NeedsServer, useOffline } from '../host/connection-notices.tsx';
import { hasServer, link } from '../host/link.ts';
import { Select } from '../ui/fields.tsx';
import { PageNotice } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { Standings } from './standings.tsx';

export function LeaderboardsPage({ parts: [board] }: { parts: readonly string[] }): JSX.Element {
  const isOffline = useOffline();
  // The server's day may differ from this device's.
  const { value: lobby, error } = useLatest(() => link.request('lobby', {}), [isOffline]);
  if (isOffline) return <NeedsServer title="Leaderboards" />;
  if (!lobby) return <PageNotice title="Leaderboards" error={error} />;
  const boards = listBoards(lobby.today, /\d{4}-\d\d-\d\d/.exec(board ?? '')?.[0]);
  const shown = boards.find((entry) => entry.id === board) ?? boards[0]!;
  return (
    <main class="page narrow">
      <h1>Leaderboards</h1>
      <p class="muted">
        Each name’s best game{hasServer ? ', judged by the server' : ' in this browser'}. Practice
        {hasServer && ', offline games'} and games with a chosen seed do not count. A score leads to its replay.
      </p>
      <section class="card">
        <Select
          label="Game and opponent"
          value={shown.id}
          onChange={(next) => location.assign(linkTo('leaderboards', next))}
          options={boards.map((entry) => [entry.id, entry.title] as const)}
        />
        <Standings board={shown} />
      </section>
    </main>
  );
}

/** Today's boards, and those of the day that the address names. */
function listBoards(today: string, otherDay = today): Board[] {
  const all = MODES.flatMap(({ leaderboards }) => [today, otherDay].flatMap((day) => leaderboards?.list(day) ?? []));
  return [...new Map(all.map((board) => [board.id, board])).values()];
}
