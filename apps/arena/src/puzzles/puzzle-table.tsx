import { type GameState, listAffordable, restOfGridGame } from '@squarena/core';
import { type RatedPuzzle, THEMES } from '@squarena/levels/puzzles';
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { EMPTY } from 'rxjs';
import { linkToAnalysis } from '../analysis/line-code.ts';
import { Table } from '../board/table.tsx';
import { Verdict } from '../game/verdict.tsx';
import { GridTable } from '../grid/grid-table.tsx';
import { showPosition, withMarks } from '../grid/marks.ts';
import { nameMistake } from '../grid/reason-words.ts';
import { askSolver } from '../grid/solver.ts';
import { type Stage, StageButton, useLesson } from '../grid/use-lesson.tsx';
import { useLoss } from '../grid/use-loss.tsx';
import { Problem } from '../ui/notices.tsx';
import { useLatest } from '../ui/use-latest.ts';
import type { Attempt } from './use-puzzle.ts';

interface Props {
  readonly puzzle: RatedPuzzle;
  readonly attempt: Attempt;
  readonly header: JSX.Element;
  /** What the result means for the player. */
  readonly note?: string;
  /** Whether another try is the main thing to do after a mistake. */
  readonly urgesRetry: boolean;
  /** The ways on, once the puzzle has ended. */
  readonly children: ComponentChildren;
}

/** A puzzle while it is played, and then its result. */
export function PuzzleTable(props: Props): JSX.Element {
  const { attempt, puzzle, header } = props;
  if (attempt.result) return <PuzzleResult {...props} />;
  const head = (
    <>
      {header}
      <p class="goal">{GOALS[puzzle.seat]}</p>
    </>
  );
  return <GridTable state={attempt.state} seat={attempt.seat} head={head} />;
}

const GOALS = {
  placer: 'Find the place that keeps room for whatever the purse can buy.',
  offerer: 'You are the adversary. Find the square that forces a win.',
};

function PuzzleResult({ puzzle, attempt, header, note = '', urgesRetry, children }: Props): JSX.Element {
  const { state, result, seat, tryAgain } = attempt;
  const { given = 0 } = state;
  const isSolved = result === 'solved';
  const [stage, setStage] = useState<Stage>('mistake');
  const { value: lesson, error } = useLatest(() => (isSolved ? EMPTY : askSolver('lesson', state, puzzle.seat)), []);
  const mistake = useLesson(lesson ?? undefined, stage, given, puzzle.seat);
  const beforeOffer = useMemo(() => restOfGridGame({ ...state, offer: null }), [state]);
  const { value: loss } = useLatest(() => (isSolved && state.offer ? askSolver('loss', beforeOffer) : EMPTY), []);
  const win = useLoss(loss, given, puzzle.seat);
  const showing = mistake ?? win;
  const end = useMemo(() => showPosition(beforeOffer, given), [state]);

  const what = lesson && `Your mistake was ${nameMistake(lesson)}.`;
  const head = (
    <>
      {header}
      <Verdict
        headline={isSolved ? 'Solved!' : 'Not that way'}
        isWon={isSolved}
        paragraphs={[isSolved ? describeWin(state) : (what ?? ''), note]}
      />
    </>
  );
  return (
    <Table {...(showing?.board ?? withMarks(end, seat.landing ? [seat.landing] : []))} head={head}>
      <div class="lesson" aria-live="polite">
        {showing?.words}
        {!isSolved && (
          <div class="buttons">
            <button type="button" class={urgesRetry ? 'primary' : ''} onClick={tryAgain}>
              Try again
            </button>
            {lesson && <StageButton stage={stage} onStage={setStage} />}
          </div>
        )}
      </div>
      <Problem error={error} />
      {children}
      <p class="muted">
        This puzzle is rated {Math.round(puzzle.rating)}. Its themes:{' '}
        {puzzle.themes.map((theme) => THEMES[theme].title.toLowerCase()).join(', ')}.{' '}
        <a href={linkToAnalysis(state)} target="_blank" rel="noreferrer">
          Analyse it in a new tab
        </a>
      </p>
    </Table>
  );
}

function describeWin(state: GameState): string {
  if (state.offer) return 'The rest is easy: keep sending the largest square that you can afford.';
  return listAffordable(state).length === 0
    ? 'There was room for every square.'
    : 'The rest is easy: any of the roomiest corners wins.';
}
