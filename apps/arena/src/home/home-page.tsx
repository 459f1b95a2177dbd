import { CHAPTERS, LEVELS, numberLevel } from '@squarena/levels';
import type { JSX } from 'preact';
import { colourOfTile } from '../board/theme.ts';
import { startLevel } from '../game/start.ts';
import { StartButton } from '../game/start-button.tsx';
import { GridPicture } from '../grid/grid-picture.tsx';
import { currentDay } from '../player/day.ts';
import { countAllStars, countStreak, findNextLevel, readProgress } from '../player/progress.ts';
import { findRating } from '../player/puzzles.ts';
import { linkTo } from '../ui/route.ts';
import { counted } from '../ui/words.ts';

const MOST_RESUMED = 3;
/** A game at its decisive moment, as x, y and side. */
const PICTURE = [
  [0, 0, 4],
  [6, 0, 3],
  [4, 0, 2],
  [0, 6, 3],
  [0, 4, 2],
  [7, 3, 2],
].map(([x, y, side]) => ({ x: x!, y: y!, side: side! }));

export function HomePage(): JSX.Element {
  const progress = readProgress();
  const level = findNextLevel(progress);
  const { won, most } = countAllStars(progress);
  const streak = countStreak(progress);
  const bestRun = progress.bestStreak;
  const hasPuzzled = Object.keys(progress.puzzles).length > 0;
  const hasPassedAll = LEVELS.every(({ id }) => progress.stars[id] !== undefined);
  const open = progress.open.slice(0, MOST_RESUMED);
  return (
    <main class="page home">
      <section class="hero">
        <div class="stack">
          <h1>Can you make room for what comes next?</h1>
          <p class="lead">
            Squares arrive one at a time, and stay where you put them. The adversary picks each one to hurt, and never
            misses a win.
          </p>
          {hasPassedAll ? (
            <div class="start">
              <a class="button primary huge" href={linkTo('puzzles')}>
                Play now
              </a>
              <p class="muted">
                <b>Puzzles</b> You have passed every level
              </p>
            </div>
          ) : (
            <div class="start">
              <StartButton kind="primary huge" start={() => startLevel(level.id)}>
                Play now
              </StartButton>
              <p class="muted">
                <b>Level {numberLevel(level)}</b> {CHAPTERS.find(({ id }) => id === level.chapter)!.title}
              </p>
            </div>
          )}
          {open.length > 0 && (
            <p class="resume">
              Go on with:
              {open.map(({ gameId, title }) => (
                <a key={gameId} class="button" href={linkTo('game', gameId)}>
                  {title}
                </a>
              ))}
            </p>
          )}
        </div>
        <GridPicture position={{ container: 9, sides: [], squares: PICTURE }} ghost={{ x: 4, y: 3, side: 3 }} />
      </section>
      <nav class="doors" aria-label="More ways to play">
        <a href={linkTo('daily')} class="card" style={{ '--tile': colourOfTile(3) }}>
          <h2>Daily board</h2>
          <p>
            {progress.days[currentDay()] ? 'You have had today’s try.' : 'One board for everyone, and one try.'}{' '}
            {streak > 0 && `${counted(streak, 'day')} in a row.`}
          </p>
        </a>
        <a href={linkTo('levels')} class="card" style={{ '--tile': colourOfTile(2) }}>
          <h2>All levels</h2>
          <p>
            {won} of {most} stars
          </p>
          <progress value={won} max={most} aria-label="Stars won" />
        </a>
        <a href={linkTo('puzzles')} class="card" style={{ '--tile': colourOfTile(5) }}>
          <h2>Puzzles</h2>
          <p>
            {hasPuzzled
              ? `Your rating is ${Math.round(findRating(progress).rating)}.`
              : 'Short ones, chosen to suit you.'}
          </p>
        </a>
        <a href={linkTo('streak')} class="card" style={{ '--tile': colourOfTile(6) }}>
          <h2>Streak</h2>
          <p>Ever harder puzzles, until your first mistake. {bestRun > 0 && `Best: ${bestRun}.`}</p>
        </a>
        <a href={linkTo('analysis')} class="card" style={{ '--tile': colourOfTile(1) }}>
          <h2>Analysis board</h2>
          <p>Set up any position, and ask why it is lost.</p>
        </a>
        <a href={linkTo('papers')} class="card" style={{ '--tile': colourOfTile(4) }}>
          <h2>The paper’s games</h2>
          <p>Any size, any place, and a box that grows.</p>
        </a>
      </nav>
    </main>
  );
}
