import { CHAPTERS, LEVELS, numberLevel } from '@squarena/levels';
import type { JSX } from 'preact';
import { GridPicture } from '../grid/grid-picture.tsx';
import { countAllStars, findNextLevel, readProgress } from '../player/progress.ts';
import { Stars } from '../ui/celebration.tsx';
import { linkTo } from '../ui/route.ts';

export function LevelsPage(): JSX.Element {
  const progress = readProgress();
  const next = findNextLevel(progress);
  const { won, most } = countAllStars(progress);
  return (
    <main class="page">
      <header>
        <h1>Levels</h1>
        <p class="muted">
          You have {won} of {most} stars. Every level can be won, and you may play them in any order.
        </p>
      </header>
      {CHAPTERS.map(({ id, title, summary }) => (
        <section key={id} class="stack">
          <header>
            <h2>{title}</h2>
            <p class="muted">{summary}</p>
          </header>
          <ul class="tiles">
            {LEVELS.filter(({ chapter }) => chapter === id).map((level) => (
              <li key={level.id}>
                <a
                  class="button level"
                  href={linkTo('level', level.id)}
                  aria-current={level === next ? 'step' : undefined}
                >
                  <GridPicture position={level} />
                  <span>
                    <span class="spoken">Level </span>
                    {numberLevel(level)}
                  </span>
                  {progress.stars[level.id] === 0 ? (
                    <small>with help</small>
                  ) : (
                    <Stars won={progress.stars[level.id] ?? 0} most={level.awards.length} />
                  )}
                </a>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </main>
  );
}
