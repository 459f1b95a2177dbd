import { listRatedTries, type RatedTry } from '@squarena/host';
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hasServer } from '../host/link.ts';
import { OfflineCard } from '../offline/offline-card.tsx';
import { NameField } from '../player/name-field.tsx';
import { countAllStars, countStreak, readProgress } from '../player/progress.ts';
import { syncProgress } from '../player/sync.ts';
import { Figures } from '../ui/figures.tsx';
import { counted } from '../ui/words.ts';
import { FileCard } from './file-card.tsx';
import { KeyCard } from './key-card.tsx';
import { RatingChart } from './rating-chart.tsx';

export function RecordPage(): JSX.Element {
  const [, redraw] = useState({});
  useEffect(() => void syncProgress(), []);
  const progress = readProgress();
  const { won, most } = countAllStars(progress);
  const tries = listRatedTries(progress);
  const rating = tries.at(-1)?.after.rating;
  return (
    <main class="page narrow">
      <h1>Your record</h1>
      <section class="card record">
        <Figures
          figures={{
            'Stars in the levels': `${won} of ${most}`,
            'Daily streak': counted(countStreak(progress), 'day'),
            'Puzzle rating': rating === undefined ? 'None yet' : String(Math.round(rating)),
            'Best Streak': counted(progress.bestStreak, 'puzzle'),
          }}
        />
      </section>
      {tries.length > 0 && <RatingCard tries={tries} />}
      <section class="card">
        <h2>Name</h2>
        <p>
          {hasServer
            ? 'There is no sign-up. A name that nobody has yet becomes yours, by a secret key that this browser keeps.'
            : 'It is shown with your games in this browser.'}
        </p>
        <div class="row">
          <NameField />
        </div>
      </section>
      {hasServer && <KeyCard />}
      <FileCard onAdded={() => redraw({})} />
      <OfflineCard />
    </main>
  );
}

function RatingCard({ tries }: { tries: readonly RatedTry[] }): JSX.Element {
  const solved = tries.filter(({ isSolved }) => isSolved).length;
  const margin = 10 * Math.round((2 * tries.at(-1)!.after.deviation) / 10);
  return (
    <section class="card">
      <h2>Your rating, puzzle by puzzle</h2>
      <RatingChart ratings={[tries[0]!.before.rating, ...tries.map(({ after }) => after.rating)]} />
      <p class="muted">
        You solved {solved.toLocaleString('en')} of {counted(tries.length, 'puzzle')} at the first try, and only that
        try moves the rating. It may still be off by about {margin}.
      </p>
    </section>
  );
}
