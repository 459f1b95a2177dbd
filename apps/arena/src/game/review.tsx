import { documentOfGame } from '@squarena/core';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { EMPTY } from 'rxjs';
import { Table } from '../board/table.tsx';
import { describeMistake, findGridEnding, markMistake } from '../grid/ending.ts';
import { findMistake } from '../grid/solver.ts';
import { hasServer } from '../host/link.ts';
import { findPaperEnding } from '../papers/ending.ts';
import { ExportButtons } from '../replay/export.tsx';
import { useReplay } from '../replay/use-replay.tsx';
import { Confetti, Stars } from '../ui/celebration.tsx';
import { CopyLink } from '../ui/copy-link.tsx';
import { Problem } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { playEnding } from '../ui/sound.ts';
import { useLatest } from '../ui/use-latest.ts';
import { GameHeader } from './game-header.tsx';
import type { GameProps } from './game-props.ts';
import { NextSteps } from './next-steps.tsx';
import { startRetry } from './start.ts';
import { StartButton } from './start-button.tsx';
import { useLanding } from './use-landing.ts';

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

  const replay = useReplay(packing, 'at-end', (step) => (step === moves ? 'The end' : `Before move ${step + 1}`));
  const { value: mistake, error } = useLatest(() => (loser ? findMistake(packing, loser) : EMPTY), [packing]);
  const mistakeStep = mistake && mistake.index !== null ? mistake.index - given : null;
  const isAtMistake = replay.step === mistakeStep;
  const landing = useLanding(view);
  const ownMarks = [...(landing && replay.isUntouched ? [landing] : []), ...replay.scene.marks!];
  const marks = isAtMistake ? markMistake(mistake!, state) : ownMarks;

  const verdict = useRef<HTMLDivElement>(null);
  const [hasSeenEnd, setSeenEnd] = useState(false);
  useEffect(() => {
    verdict.current!.focus({ preventScroll: true });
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
      <div ref={verdict} class={`verdict ${isWon ? 'won' : ''}`} role="status" tabIndex={-1}>
        <h2>{ending.headline}</h2>
        {ending.stars && <Stars {...ending.stars} />}
        {ending.paragraphs.map((text) => text && <p key={text}>{text}</p>)}
      </div>
    </>
  );
  return (
    <Table scene={{ ...replay.scene, marks }} label={replay.label} head={head}>
      <div class="lesson" aria-live="polite">
        {mistake && <p>{describeMistake(mistake, state, loser === ticket?.seat)}</p>}
        {mistakeStep !== null && (
          <div class="buttons">
            {!info.rematchId && (
              <StartButton kind="primary" start={() => startRetry(info.id, given + mistakeStep)}>
                Try again from here
              </StartButton>
            )}
            {!(isAtMistake && mistakeStep === moves) && (
              <button type="button" onClick={() => replay.goTo(isAtMistake ? moves : mistakeStep)}>
                {isAtMistake ? 'Show the end' : 'Show the mistake'}
              </button>
            )}
          </div>
        )}
        {isAtMistake && !mistake!.side && <small>A green dot is the bottom left cell of a winning place.</small>}
      </div>
      <Problem error={error} />
      <NextSteps view={view} ticket={ticket} ending={ending} />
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
