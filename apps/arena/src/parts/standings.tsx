import type { Standing } from '@squarena/client';
import type { JSX } from 'preact';
import { playerName } from '../session/memory.ts';
import { linkTo } from '../session/route.ts';
import { connection } from '../session/server.ts';
import { useLatest } from '../session/use-latest.ts';
import { Empty, Loading, Problem } from './notices.tsx';
import { Who } from './who.tsx';
import { percent } from './words.ts';

/** A leaderboard. With `top`, only that many, this player, and all the built-in algorithms. */
export function Standings({
  board,
  measure,
  top = Infinity,
}: {
  board: string;
  measure: string;
  top?: number;
}): JSX.Element {
  const { value, error } = useLatest(() => connection.request('leaderboard', { board }), [board]);
  if (error) return <Problem error={error} />;
  if (!value) return <Loading what="The algorithms are playing their games" />;
  if (value.standings.length === 0) return <Empty>Nobody is on this board yet. Be the first.</Empty>;
  return (
    <table>
      <thead>
        <tr>
          <th>#</th>
          <th>Player</th>
          <th class="number">Squares</th>
          <th class="number">{measure}</th>
        </tr>
      </thead>
      <tbody>
        {value.standings.map(
          (standing, at) =>
            (at < top || standing.kind === 'built-in' || isMine(standing)) && (
              <tr key={standing.gameId} class={isMine(standing) ? 'mine' : undefined}>
                <td>{at + 1}</td>
                <td>
                  <Who who={standing} />
                </td>
                <td class="number">{standing.squares}</td>
                <td class="number">
                  <a href={linkTo('game', standing.gameId)} title="Watch the replay">
                    {percent(standing.score)}
                  </a>
                </td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

function isMine({ name, kind }: Standing): boolean {
  return kind === 'person' && name === playerName();
}
