import { documentOfGame } from '@squarena/core';
import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { Table } from '../board/table.tsx';
import { findGridEnding } from '../grid/ending.ts';
import { describeMistake, describeWhy } from '../grid/reason-words.ts';
import { type Stage, StageButton, useLesson } from '../grid/use-lesson.tsx';
import { hasServer } from '../host/link.ts';
import { findPaperEnding } from '../papers/ending.ts';
import { hasStarLeft, isStarWithheld, noteHelp, readProgress } from '../player/progress.ts';
import { ExportButtons } from '../replay/export.tsx';
import { useReplay } from '../replay/use-replay.tsx';
import { Confetti } from '../ui/celebration.tsx';
import { CopyLink } from '../ui/copy-link.tsx';
import { Problem } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { playEnding } from '../ui/sound.ts';
import { GameHeader } from './game-header.tsx';
import type { GameProps } from './game-props.ts';
import { NextSteps } from './next-steps.tsx';
import { startRetry } from './start.ts';
import { StartButton } from './start-button.tsx';
import { useHostedLanding } from './use-landing.ts';
import { useMistake } from './use-mistake.ts';
import { Verdict } from './verdict.tsx';

/** How long the fatal square tries the holes, before the board goes back to the mistake. */
const MISFIT_MS = 2600;

/** Any ended game: how it ended, where it was lost, and what to do next. `isFresh` if it ended while this page watched. */
export function Review({ view, ticket, isFresh }: GameProps & { isFresh: boolean }): JSX.Element {
  const { state, info } = view;
  const { given = 0 } = state;
  const moves = state.squares.length - given;
  const packing = useMemo(() => documentOfGame(state), [state]);
  const ending = useMemo(() => (state.game === 'grid' ? findGridEnding : findPaperEnding)({ view, ticket }), [view]);
  const { isWon, loser } = ending;
  // An effect would come too late: the daily result below is read from the stored progress.
  useMemo(() => ticket && ending.keep(), []);

  const { value: lesson, error } = useMistake(state, info, loser);
  const mistakeStep = lesson ? lesson.index - given : null;
  const nameStep = (step: number): string =>
    step === mistakeStep ? `At move ${step + 1}` : step === moves ? 'The end' : `Before move ${step + 1}`;
  const replay = useReplay(packing, 'at-end', nameStep);
  const isAtMistake = replay.step === mistakeStep;
  const [stage, setStage] = useState<Stage>('mistake');
  const showing = useLesson(lesson && isAtMistake ? lesson : undefined, stage, given, ticket?.seat);
  const landing = useHostedLanding(view);
  const marks = [...(landing && replay.isUntouched ? [landing] : []), ...replay.scene.marks!];
  function show(next: Stage): void {
    if (next === 'answer' && info.level) noteHelp(info.level);
    setStage(next);
    replay.goTo(mistakeStep!);
  }

  const [hasSeenEnd, setSeenEnd] = useState(false);
  useEffect(() => {
    if (!isFresh || !ticket) return undefined;
    if (info.outcome === 'finished' || info.outcome === 'resigned') playEnding(isWon);
    const timer = setTimeout(() => setSeenEnd(true), MISFIT_MS);
    return () => clearTimeout(timer);
  }, []);
  useEffect(() => {
    if (hasSeenEnd && mistakeStep !== null && replay.isUntouched) replay.goTo(mistakeStep);
  }, [hasSeenEnd, mistakeStep]);

  const head = (
    <>
      {isWon && isFresh && <Confetti />}
      <GameHeader info={info} ticket={ticket} />
      <Verdict {...ending} />
    </>
  );
  // This holds while the solver is still looking too, so that the main button does not change its place.
  const mayRetry = loser !== undefined && lesson !== null && !error && !info.rematchId;
  return (
    <Table {...(showing?.board ?? { scene: { ...replay.scene, marks }, label: replay.label })} head={head}>
      <div class="lesson" aria-live="polite">
        {lesson !== undefined && <p>{describeMistake(lesson, loser!, given, ticket?.seat)}</p>}
        {lesson && (showing?.words ?? <p class="reason">{describeWhy(lesson, ticket?.seat)}</p>)}
        {lesson && (
          <div class="buttons">
            {mayRetry && (
              <StartButton kind="primary" start={() => startRetry(info.id, lesson.index)}>
                {ticket ? 'Try again from here' : 'Try it from here'}
              </StartButton>
            )}
            <StageButton stage={isAtMistake ? stage : undefined} onStage={show} />
          </div>
        )}
        {lesson && isStarAtStake(info.level) && (
          <small>After the answer or the analysis, this level’s star waits until tomorrow.</small>
        )}
      </div>
      <Problem error={error} />
      <NextSteps view={view} ticket={ticket} ending={ending} hasMainButton={mayRetry} mistake={lesson ?? undefined} />
      {replay.controls}
      {replay.chart}
      <details>
        <summary>Link and export</summary>
        <div class="stack">
          <CopyLink label={`Permanent link${hasServer ? '' : ', for this browser'}`} hash={linkTo('game', info.id)} />
          <ExportButtons packing={packing} name={`squarena-${info.id}`} />
        </div>
      </details>
    </Table>
  );
}

function isStarAtStake(level: string | undefined): boolean {
  const progress = readProgress();
  return level !== undefined && hasStarLeft(progress, level) && !isStarWithheld(progress, level);
}
