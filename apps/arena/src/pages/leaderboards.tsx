import { BOARDS, BUDGET_LEVELS } from '@squarena/client';
import { ADVERSARIES, ALGORITHMS } from '@squarena/online';
import type { JSX } from 'preact';
import { Select } from '../parts/fields.tsx';
import { PageNotice } from '../parts/notices.tsx';
import { Standings } from '../parts/standings.tsx';
import { fraction } from '../parts/words.ts';
import { linkTo } from '../session/route.ts';
import { connection } from '../session/server.ts';
import { useLatest } from '../session/use-latest.ts';

interface BoardEntry {
  readonly id: string;
  readonly title: string;
  readonly measure: string;
}

export function LeaderboardsPage({ board }: { board?: string }): JSX.Element {
  // The server's day, which may not be this device's.
  const { value: lobby, error } = useLatest(() => connection.request('lobby', {}), []);
  if (!lobby) return <PageNotice title="Leaderboards" error={error} />;
  const earlierDay = board?.startsWith(BOARDS.survival('')) ? board.slice(BOARDS.survival('').length) : lobby.today;
  const boards = boardsOf([...new Set([lobby.today, earlierDay])]);
  const { id, measure } = boards.find((entry) => entry.id === board) ?? boards[0]!;
  return (
    <main class="page narrow">
      <h1>Leaderboards</h1>
      <p class="muted">
        Each name’s best game, judged by the server. Practice and games with a chosen seed do not count. A score leads
        to its replay.
      </p>
      <section class="card">
        <Select
          label="Game and opponent"
          value={id}
          onChange={(next) => location.assign(linkTo('leaderboards', next))}
          options={boards.map((entry) => [entry.id, entry.title] as const)}
        />
        <Standings board={id} measure={measure} />
      </section>
    </main>
  );
}

function boardsOf(days: readonly string[]): BoardEntry[] {
  return [
    ...ADVERSARIES.flatMap(({ name, game }) =>
      game === 'growth'
        ? { id: BOARDS.duel(name), title: `Growth against ${name}`, measure: 'Lowest density' }
        : BUDGET_LEVELS.map((budget) => ({
            id: BOARDS.duel(name, budget),
            title: `Budget ${fraction(budget)} against ${name}`,
            measure: 'Placed',
          })),
    ),
    ...days.map((day) => ({ id: BOARDS.survival(day), title: `Daily survival, ${day}`, measure: 'Filled' })),
    ...ALGORITHMS.map(({ name, containers }) => ({
      id: BOARDS.challenge(name),
      title: `Be the adversary of ${name}`,
      measure: containers.includes('square') ? 'Breaking area' : 'Lowest density',
    })),
  ];
}
