import { documentOfGame, type GameState } from '@squarena/core';
import { findMode } from '@squarena/host';
import { countStars, findWinner, scoreCells } from '@squarena/levels';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { EMPTY } from 'rxjs';
import { GameHeader } from '../game/game-header.tsx';
import type { GameProps } from '../game/game-page.tsx';
import { PermanentLink } from '../game/permanent-link.tsx';
import { startRetry } from '../game/start.ts';
import { StartButton } from '../game/start-button.tsx';
import { ExportButtons } from '../replay/export.tsx';
import { Confetti, Stars } from '../ui/celebration.tsx';
import { Problem } from '../ui/notices.tsx';
import { playEnding } from '../ui/sound.ts';
import { useLatest } from '../ui/use-latest.ts';
import { counted, either, sentence } from '../ui/words.ts';
import { describeSquare, findClosestMiss, nameCell } from './cells.ts';
import { GridBoard } from './grid-board.tsx';
import type { GridScene } from './grid-picture.tsx';
import { keepResult, NextSteps } from './next-steps.tsx';
import { findPuzzle } from './puzzle.ts';
import { findMistake, type Mistake } from './solver.ts';
import { useLanding } from './use-landing.ts';

/** How long the fatal square is shown before the board goes back to the mistake. */
const MISS_MS = 2200;
const MOST_NAMED = 4;

/** An ended grid game: how it ended, where it was lost, and what to do next. */
export function GridReview({ view, ticket, isFresh }: GameProps): JSX.Element {
  const { state, info } = view;
  const { squares, offer, given = 0 } = state;
  const packing = useMemo(() => documentOfGame(state), [state]);
  const winner = findWinner(state);
  const loser = winner && (winner === 'placer' ? 'offerer' : 'placer');
  const isWon = winner !== null && winner === ticket?.seat;
  const { value: mistake, error } = useLatest(() => (loser && !isWon ? findMistake(packing, loser) : EMPTY), [packing]);
  const turn = mistake?.index ?? null;

  /** How many squares are shown. One more than all of them is the end. */
  const end = squares.length + 1;
  const [chosen, setChosen] = useState<number>();
  const [hasSeenEnd, setSeenEnd] = useState(false);
  const step = chosen ?? (hasSeenEnd && turn !== null ? turn : end);
  const ending = useRef<HTMLDivElement>(null);
  useMemo(() => ticket && keepResult(view), []);
  useEffect(() => {
    ending.current!.focus({ preventScroll: true });
    if (isFresh && ticket && winner) playEnding(isWon);
    const timer = isFresh && ticket ? setTimeout(() => setSeenEnd(true), MISS_MS) : undefined;
    return () => clearTimeout(timer);
  }, []);

  const landing = useLanding(view);
  const hasNoRoom = offer !== null && winner === 'offerer' && state.end!.reason.startsWith('no legal position');
  const scene: GridScene = { size: state.size.width, squares: squares.slice(0, step), given };
  const side = (squares[step] ?? offer)?.side ?? 0;
  const marks: Partial<GridScene> =
    step === end
      ? { landing, miss: hasNoRoom ? findClosestMiss(state, offer.side) : undefined }
      : step === turn
        ? { safe: mistake!.positions.map((position) => ({ ...position, side })), mistake: squares[step] }
        : {};
  const puzzle = findPuzzle(info);
  const stars = puzzle && !info.practice ? countStars(puzzle, state) : 0;
  const isAlone = info.rematchId === undefined;
  const lastTurn = ticket?.seat === 'offerer' && offer ? squares.length : Math.max(given, squares.length - 1);
  const before = (at: number): number => (at === end && turn !== squares.length ? at - 2 : at - 1);
  const after = (at: number): number => (at + 1 === squares.length && turn !== squares.length ? end : at + 1);

  return (
    <main class="play over">
      {isWon && isFresh && <Confetti />}
      <GameHeader info={info} ticket={ticket} />
      <div ref={ending} class={`verdict ${isWon ? 'won' : ''}`} role="status" tabIndex={-1}>
        <h2>{winner ? findMode(info.mode).words.result(state, ticket?.seat, info) : 'The game was broken off'}</h2>
        {puzzle && !info.practice && (stars > 0 || puzzle.awards.length > 1) && (
          <Stars won={stars} most={puzzle.awards.length} />
        )}
        <p>
          {describeEnd(state, hasNoRoom)}{' '}
          {isWon && puzzle && info.practice && info.level && 'Win it without help for a star.'}
        </p>
      </div>
      <GridBoard
        scene={{ ...scene, ...marks }}
        label={`The board holds: ${scene.squares.map(describeSquare).join('; ') || 'nothing'}.`}
      />
      <section class="actions">
        <div class="lesson" aria-live="polite">
          {mistake && <p>{describeMistake(mistake, state, loser === ticket?.seat)}</p>}
          {turn !== null && (
            <div class="buttons">
              {isAlone && loser !== null && info[loser]?.kind !== 'built-in' && (
                <StartButton kind="primary" start={() => startRetry(info.id, turn)}>
                  Try again from here
                </StartButton>
              )}
              <button type="button" onClick={() => setChosen(step === turn ? end : turn)}>
                {step === turn ? 'Show the end' : 'Show the mistake'}
              </button>
            </div>
          )}
        </div>
        <Problem error={error} />
        <NextSteps view={view} ticket={ticket} isWon={isWon} isPassed={isWon || stars > 0}>
          {ticket && isAlone && !isWon && squares.length > given && (
            <StartButton start={() => startRetry(info.id, lastTurn)}>Undo the last move</StartButton>
          )}
        </NextSteps>
        <div class="stepper">
          <button
            type="button"
            aria-label="One move back"
            disabled={before(step) < given}
            onClick={() => setChosen(before(step))}
          >
            ‹
          </button>
          <span>{step === end ? 'The end' : `Before move ${step - given + 1}`}</span>
          <button type="button" aria-label="One move on" disabled={step === end} onClick={() => setChosen(after(step))}>
            ›
          </button>
        </div>
        <details>
          <summary>Link and export</summary>
          <div class="stack">
            <PermanentLink gameId={info.id} />
            <ExportButtons packing={packing} name={`squarena-${info.id}`} />
          </div>
        </details>
      </section>
    </main>
  );
}

function describeEnd(state: GameState, hasNoRoom: boolean): string {
  const { offer, end, squares, given = 0 } = state;
  const winner = findWinner(state);
  if (!winner) return sentence(end!.reason);
  if (!offer) return `${counted(squares.length - given, 'square')} came, and there was room for every one.`;
  const placed = `${counted(scoreCells(state), 'cell')} placed`;
  return hasNoRoom
    ? `After ${placed}, the ${offer.side} × ${offer.side} square fits nowhere.`
    : `The placer gave up, with ${placed}.`;
}

function describeMistake(
  { index, positions, side }: Mistake,
  { squares, offer, given = 0 }: GameState,
  isMine: boolean,
): string {
  if (index === null) return 'No move would have won: this game was lost from the start.';
  const start = `${isMine ? 'Your' : 'The'} first mistake was move ${index - given + 1}.`;
  if (side) return `${start} Side ${side} would have won.`;
  const names = positions.slice(0, MOST_NAMED).map(nameCell);
  const where = either(
    positions.length > MOST_NAMED
      ? [...names.slice(0, -1), `${positions.length - MOST_NAMED + 1} other places`]
      : names,
  );
  const played = squares[index];
  const what = played
    ? `The ${played.side} went on ${nameCell(played)}.`
    : `The ${offer!.side} still had a safe place.`;
  return `${start} ${what} It wins on ${where}, shaded green.`;
}
