import { choosePuzzle, loadPuzzle, type RatedPuzzle } from '@squarena/levels/puzzles';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { readProgress } from '../player/progress.ts';
import { loadPuzzleRatings } from '../player/puzzle-ratings.ts';
import { findDuePuzzle, findRating, hasTried, isMissed, notePuzzleTry } from '../player/puzzles.ts';
import { recall, remember } from '../player/storage.ts';
import { PageNotice } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { useLatest } from '../ui/use-latest.ts';
import { PuzzleTable } from './puzzle-table.tsx';
import { type Result, usePuzzle } from './use-puzzle.ts';

/** The puzzle that was last chosen by rating. It stays the next one until it is tried, so that nobody can shop around. */
const CHOSEN_KEY = 'chosen-puzzle';

/** With an id it is that puzzle. Without one it goes on to the player's next. */
export function PuzzlePage({ parts: [id] }: { parts: readonly string[] }): JSX.Element {
  const { value: puzzle, error } = useLatest(async () => {
    if (id) return loadRated(id);
    return void location.replace(linkTo('puzzles', await chooseNext()));
  }, []);
  return puzzle ? <Training puzzle={puzzle} /> : <PageNotice title="Puzzles" error={error} />;
}

async function loadRated(id: string): Promise<RatedPuzzle> {
  const [puzzle, ratings] = await Promise.all([loadPuzzle(id), loadPuzzleRatings()]);
  return { ...puzzle, rating: ratings[id] ?? puzzle.rating };
}

/** A missed puzzle that is due comes first, unless this site does not have it. */
async function chooseNext(): Promise<string> {
  const progress = readProgress();
  const chosen = recall<string>(CHOSEN_KEY);
  for (const id of [findDuePuzzle(progress), chosen && !hasTried(progress, chosen) && chosen])
    if (id && (await loadPuzzle(id).catch(() => undefined))) return id;
  const { rating } = findRating(progress);
  const isExcluded = (id: string): boolean => hasTried(progress, id);
  const { id } = await choosePuzzle({ rating, isExcluded, ratings: await loadPuzzleRatings(), random: Math.random });
  remember(CHOSEN_KEY, id);
  return id;
}

const readRating = (): number => Math.round(findRating(readProgress()).rating);

function Training({ puzzle }: { puzzle: RatedPuzzle }): JSX.Element {
  const [before] = useState(() => ({ rating: readRating(), isKnown: hasTried(readProgress(), puzzle.id) }));
  /** Only the first result of a visit counts, so that a missed puzzle still comes back after another try. */
  const [counted, setCounted] = useState<Result>();
  function count(result: Result): void {
    if (counted) return;
    notePuzzleTry(puzzle, result === 'solved');
    setCounted(result);
  }
  const attempt = usePuzzle(puzzle, count);
  const seat = {
    ...attempt.seat,
    mayPractise: true,
    priceOfHelp: counted ? undefined : 'With a hint, this puzzle counts as missed.',
    practise: async () => count('missed'),
  };
  const rating = readRating();
  const change = rating - before.rating;
  const moved = before.isKnown
    ? 'Only a first try moves your rating.'
    : `Your rating is now ${rating} (${change < 0 ? '−' : '+'}${Math.abs(change)}).`;
  const header = (
    <header>
      <h1>Puzzle {before.isKnown && <span class="tag">seen before</span>}</h1>
      <p class="muted">
        <a href={linkTo('record')}>Your rating: {rating}</a> · <a href={linkTo('streak')}>Streak</a>
      </p>
    </header>
  );
  const tries = readProgress().puzzles[puzzle.id];
  const note = [
    counted === 'missed' && attempt.result === 'solved' && 'After a mistake or a hint, it still counts as missed.',
    moved,
    tries && isMissed(tries) && 'This puzzle will come back.',
  ]
    .filter(Boolean)
    .join(' ');
  return (
    <PuzzleTable puzzle={puzzle} attempt={{ ...attempt, seat }} header={header} note={note} urgesRetry>
      <div class="buttons">
        <a class={`button ${attempt.result === 'solved' ? 'primary large' : ''}`} href={linkTo('puzzles')}>
          Next puzzle
        </a>
      </div>
    </PuzzleTable>
  );
}
