import { addDays, findDaily, numberDay } from '@squarena/levels';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { startDaily, startGame } from '../game/start.ts';
import { StartButton } from '../game/start-button.tsx';
import { GridPicture } from '../grid/grid-picture.tsx';
import { OfflineNote } from '../host/connection-notices.tsx';
import { currentDay } from '../player/day.ts';
import { ticketFor } from '../player/memory.ts';
import { countStreak, readProgress } from '../player/progress.ts';
import { syncProgress } from '../player/sync.ts';
import { Stars } from '../ui/celebration.tsx';
import { counted, either } from '../ui/words.ts';
import { DailyResultCard } from './result-card.tsx';

const DAYS_AT_A_TIME = 21;

export function DailyPage(): JSX.Element {
  const day = currentDay();
  const puzzle = findDaily(day);
  const progress = readProgress();
  const [shown, setShown] = useState(DAYS_AT_A_TIME);
  const tried = progress.days[day];
  const isOpen = progress.open.some(({ gameId }) => gameId === tried?.gameId);
  const isElsewhere = tried !== undefined && !ticketFor(tried.gameId);
  useEffect(() => void syncProgress(), []);
  const streak = countStreak(progress);
  const past = Array.from({ length: Math.min(shown, numberDay(day)) }, (_, back) => addDays(day, -1 - back));
  return (
    <main class="page narrow">
      <section class="hero">
        <div class="stack">
          <h1>Daily {numberDay(day) + 1}</h1>
          <p class="lead">
            One board for everyone, and one try that counts. The adversary has {puzzle.budget} cells to spend on sides{' '}
            {either(puzzle.sides)}.
          </p>
          <p class="muted">
            {streak > 0 ? `Your streak is ${counted(streak, 'day')}.` : 'Play each day to build a streak.'} The next
            board comes at midnight UTC.
          </p>
          {isElsewhere && <p>You {tried.result ? 'had' : 'began'} today’s try on another device.</p>}
          {!tried && <OfflineNote>Your try counts for your streak, but not for the leaderboard.</OfflineNote>}
          <div class="buttons">
            {!isElsewhere && (
              <StartButton kind={!tried || isOpen ? 'primary large' : ''} start={() => startDaily(day)}>
                {!tried ? 'Play today’s board' : isOpen ? 'Go on with your try' : 'See your game'}
              </StartButton>
            )}
            {tried && !isOpen && (
              <StartButton start={() => startGame({ mode: 'daily', day, practice: true })}>Practise it</StartButton>
            )}
          </div>
          <DailyResultCard day={day} />
        </div>
        <GridPicture position={puzzle} />
      </section>
      {past.length > 0 && <h2>Past days</h2>}
      <ul class="tiles">
        {past.map((earlier) => (
          <li key={earlier}>
            <StartButton kind="level" start={() => startDaily(earlier)}>
              <GridPicture position={findDaily(earlier)} />
              {new Date(earlier).toLocaleDateString('en-GB', { day: 'numeric', month: 'short', timeZone: 'UTC' })}
              <Stars won={progress.days[earlier]?.result?.stars ?? 0} most={3} />
            </StartButton>
          </li>
        ))}
      </ul>
      {shown < numberDay(day) && (
        <button type="button" onClick={() => setShown(shown + DAYS_AT_A_TIME)}>
          Earlier days
        </button>
      )}
    </main>
  );
}
