import { BOARDS, type DailyResult, type ScoreCount } from '@squarena/client';
import { listAwards } from '@squarena/levels';
import type { JSX } from 'preact';
import { EMPTY } from 'rxjs';
import { hasServer, link } from '../host/link.ts';
import { isOfflineGame } from '../host/offline-games.ts';
import { countStreak, readProgress } from '../player/progress.ts';
import { Stars } from '../ui/celebration.tsx';
import { linkTo } from '../ui/route.ts';
import { ShareText } from '../ui/share-text.tsx';
import { useLatest } from '../ui/use-latest.ts';
import { counted } from '../ui/words.ts';
import { writeShareText } from './share.ts';

/** A day's counted try: the text to share, and with a server, how everyone did. */
export function DailyResultCard({ day }: { day: string }): JSX.Element | null {
  const progress = readProgress();
  const { result, gameId = '' } = progress.days[day] ?? {};
  const { value: histogram } = useLatest(
    () => (hasServer ? link.request('histogram', { board: BOARDS.daily(day) }) : EMPTY),
    [day],
  );
  if (!result) return null;
  const text = writeShareText(day, result, countStreak(progress, day), new URL(linkTo('daily'), location.href).href);
  return (
    <div class="stack">
      <ShareText text={text} />
      {isOfflineGame(gameId) && <p class="muted">You played it offline, so it is not on the leaderboard.</p>}
      {histogram && histogram.counts.length > 0 && <Histogram counts={histogram.counts} mine={result} />}
    </div>
  );
}

function Histogram({ counts, mine }: { counts: readonly ScoreCount[]; mine: DailyResult }): JSX.Element {
  const awards = listAwards(mine.budget);
  const bins = [3, 2, 1, 0].map((stars) => ({
    stars,
    games: counts.reduce(
      (sum, { score, games }) => (awards.filter((cells) => score >= cells).length === stars ? sum + games : sum),
      0,
    ),
  }));
  const total = bins.reduce((sum, { games }) => sum + games, 0);
  return (
    <table class="histogram">
      <caption>Everyone’s results, of {counted(total, 'game')}</caption>
      <tbody>
        {bins.map(({ stars, games }) => (
          <tr key={stars} class={stars === mine.stars ? 'own' : undefined}>
            <th scope="row">
              <Stars won={stars} most={3} />
            </th>
            <td>
              <i style={{ width: `${(70 * games) / total}%` }} /> {games}{' '}
              {stars === mine.stars && <span class="tag">you</span>}
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
