import type { Standing } from '@squarena/client';
import { formatPercent } from '@squarena/core';
import type { Board } from '@squarena/host';
import type { JSX } from 'preact';
import { link } from '../host/link.ts';
import { isMadeUpName, playerName } from '../player/memory.ts';
import { Who } from '../player/who.tsx';
import { Loading, Problem } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { rankStandings } from './ranks.ts';

/** A leaderboard. With `top`, it shows only that many rows, this player's row, and the built-in algorithms. */
export function Standings({ board, top = Infinity }: { board: Board; top?: number }): JSX.Element {
  const { id, measure, formatScore = formatPercent, given = 0 } = board;
  const { value, error } = useLatest(() => link.request('leaderboard', { board: id }), [id]);
  if (error) return <Problem error={error} />;
  if (!value) return <Loading what="The algorithms are playing their games" />;
  if (value.standings.length === 0) return <p class="muted">Nobody is on this board yet. Be the first.</p>;
  const ranks = rankStandings(value.standings, board);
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
                <td>{ranks[at]}</td>
                <td>
                  <Who who={standing} />
                </td>
                <td class="number">{standing.squares - given}</td>
                <td class="number">
                  <a href={linkTo('game', standing.gameId)} title="Watch the replay">
                    {formatScore(standing.score)}
                  </a>
                </td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}

function isMine({ name, kind, guest }: Standing): boolean {
  return kind === 'person' && name === playerName() && (!guest || isMadeUpName(name));
}
