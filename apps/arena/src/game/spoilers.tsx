// A game of the day is the same for everyone, so to watch one is to see its answer.
import type { GameInfo } from '@squarena/client';
import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { currentDay } from '../player/day.ts';
import { ticketFor } from '../player/memory.ts';
import { hasPlayedToday, readProgress } from '../player/progress.ts';
import { linkTo } from '../ui/route.ts';

/** Whether this is someone else's game of today, which the player has yet to play. */
export function wouldSpoil({ id, mode, day }: GameInfo): boolean {
  return day !== undefined && day >= currentDay() && !ticketFor(id) && !hasPlayedToday(readProgress(), mode);
}

export function Unspoilt({ info }: { info: GameInfo }): JSX.Element {
  const [page, what] = info.mode === 'daily' ? ['daily', 'board'] : ['papers', 'squares'];
  return (
    <main class="page narrow">
      <h1>{findMode(info.mode).words.title(info)}</h1>
      <p>This game would give away today’s {what}. You can watch it once you have played, or after midnight UTC.</p>
      <a class="button primary" href={linkTo(page)}>
        Go to today’s {what}
      </a>
    </main>
  );
}
