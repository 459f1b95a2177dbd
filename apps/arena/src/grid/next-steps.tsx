import type { GameView } from '@squarena/client';
import { countStars, findLevel, LEVELS, scoreCells } from '@squarena/levels';
import type { ComponentChildren, JSX } from 'preact';
import { DailyResultCard } from '../daily/result-card.tsx';
import { AgainButton } from '../game/again-button.tsx';
import { startLevel } from '../game/start.ts';
import { StartButton } from '../game/start-button.tsx';
import type { KeptTicket } from '../player/memory.ts';
import { noteDailyResult, noteStars, readProgress } from '../player/progress.ts';
import { linkTo } from '../ui/route.ts';
import { findPuzzle } from './puzzle.ts';

/** Adds an ended game to the player's progress. Doing so twice changes nothing. */
export function keepResult({ info, state }: GameView): void {
  const puzzle = findPuzzle(info);
  if (!puzzle) return;
  const stars = countStars(puzzle, state);
  if (info.level && stars > 0) noteStars(info.level, info.practice ? 0 : stars);
  if (info.day && !info.practice)
    noteDailyResult(info.day, info.id, { cells: scoreCells(state), budget: puzzle.budget, stars });
}

interface Props {
  readonly view: GameView;
  readonly ticket?: KeptTicket;
  readonly isWon: boolean;
  /** Won, or lost with a star. */
  readonly isPassed: boolean;
  /** More buttons. */
  readonly children: ComponentChildren;
}

export function NextSteps({ view: { info }, ticket, isWon, isPassed, children }: Props): JSX.Element {
  const isLevelPassed = info.level !== undefined && ticket !== undefined && isPassed;
  const next = isLevelPassed ? LEVELS[LEVELS.indexOf(findLevel(info.level)) + 1] : undefined;
  const isCounted = info.day !== undefined && readProgress().days[info.day]?.gameId === info.id;
  return (
    <>
      <div class="buttons">
        {next && (
          <StartButton kind={isWon ? 'primary large' : ''} start={() => startLevel(next.id)}>
            Next level
          </StartButton>
        )}
        {isLevelPassed && !next && (
          <a class="button primary large" href={linkTo('levels')}>
            See all your stars
          </a>
        )}
        <AgainButton info={info} ticket={ticket} />
        {children}
      </div>
      {isCounted && <DailyResultCard day={info.day} />}
    </>
  );
}
