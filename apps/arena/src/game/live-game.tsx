import { type GameView, type Move, whoseTurn } from '@squarena/client';
import { formatPercent, type GameState, grownSide, type Square } from '@squarena/core';
import { findMode } from '@squarena/host';
import { algorithmsFor } from '@squarena/online';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { BoardView } from '../board/board-view.tsx';
import { type Scene, squareFrame } from '../board/scene.ts';
import { link } from '../host/link.ts';
import type { KeptTicket } from '../player/memory.ts';
import { Players } from '../player/who.tsx';
import { DensityChart, THRESHOLDS } from '../replay/density-chart.tsx';
import { traceProgress } from '../replay/progress.ts';
import { CopyLink } from '../ui/copy-link.tsx';
import { Select } from '../ui/fields.tsx';
import { Figures } from '../ui/figures.tsx';
import { Problem } from '../ui/notices.tsx';
import { linkTo } from '../ui/route.ts';
import { ControlsHelp } from './controls-help.tsx';
import { findHint } from './hint.ts';
import { OfferControls } from './offer-controls.tsx';
import { TurnStatus } from './turn-status.tsx';
import { type Ghost, useGhost } from './use-ghost.ts';

/** A game under way, for its players and its spectators. It only asks; the host decides. */
export function LiveGame({ view, ticket }: { view: GameView; ticket?: KeptTicket }): JSX.Element {
  const { state, info, events } = view;
  const { words } = findMode(info.mode);
  const number = events.length;
  const sentNumber = useRef(-1);
  const [note, setNote] = useState<{ number: number; hint?: string; error?: Error }>({ number });
  const [adviser, setAdviser] = useState('greedy');
  const isMyTurn = ticket !== undefined && whoseTurn(state) === ticket.seat;
  const isPlacing = isMyTurn && ticket.seat === 'placer';

  function send(move: Move): void {
    if (!ticket || !(isMyTurn || 'forfeit' in move) || sentNumber.current === number) return;
    sentNumber.current = number;
    link.request('game:move', { gameId: ticket.gameId, token: ticket.token, number, move }).catch((error: Error) => {
      sentNumber.current = -1;
      setNote({ number, error });
    });
  }

  const place = ({ x, y }: Square): void => send({ x, y });
  const ghost = useGhost(state, isPlacing ? { number, side: state.offer!.side } : null, place);
  const canUndo = isPlacing && info.practice && state.squares.length > 0;

  function showHint(): void {
    const { position, text } = findHint(adviser, state);
    if (position) ghost.moveTo(position);
    setNote({ number, hint: text });
  }

  function press(event: KeyboardEvent): boolean {
    const key = event.key.toLowerCase();
    if (key === 'h' && isPlacing && info.practice) showHint();
    else if (key === 'u' && canUndo) send({ undo: true });
    else return ghost.aiming.press(event);
    return true;
  }

  const isDynamic = state.container === 'dynamic';
  const { densities } = useMemo(() => traceProgress(state.squares, isDynamic ? null : state.size), [state.squares]);
  const lastFrame = useRef(2);
  // While the next square is being chosen, the camera waits rather than move twice.
  if (state.offer || ticket?.seat !== 'placer')
    lastFrame.current = Math.max(state.size.width + (state.offer?.side ?? 0), 2 * (state.offer?.side ?? 0)) || 2;
  const isPlacer = ticket?.seat === 'placer';

  return (
    <main class="table">
      <BoardView
        scene={buildScene(state, ghost, lastFrame.current)}
        label={isPlacer ? 'The board. Arrow keys move the square, and Enter places it.' : 'The board'}
        aiming={isPlacer ? { ...ghost.aiming, press } : undefined}
        takesFocus={isPlacer}
      />
      <section class="panel">
        <header>
          <h1>
            {words.title(info)} {info.practice && <span class="tag">practice</span>}{' '}
            {!ticket && <span class="tag">watching</span>}
          </h1>
          <Players info={info} />
        </header>
        <div class="turn">
          <TurnStatus view={view} isMyTurn={isMyTurn} ghost={ghost.square} />
          {isPlacer && (
            <button
              type="button"
              class="primary"
              aria-disabled={!ghost.square}
              onClick={() => ghost.square && place(ghost.square)}
            >
              Place
            </button>
          )}
        </div>
        {note.number === number && <Problem error={note.error} />}
        {ticket?.invitation && !(info.placer && info.offerer) && (
          <CopyLink label="Send this link to your opponent" hash={linkTo('join', info.id, ticket.invitation)} />
        )}
        {ticket?.seat === 'offerer' && (
          <OfferControls
            state={state}
            isMyTurn={isMyTurn}
            onOffer={(side) => send({ side })}
            onStop={() => send({ stop: true })}
          />
        )}
        {isPlacer && info.practice && (
          <div class="row">
            <Select
              label="Hints from"
              value={adviser}
              onChange={setAdviser}
              options={algorithmsFor(state.container).map(({ name }) => name)}
            />
            <button type="button" disabled={!isPlacing} onClick={showHint}>
              Hint
            </button>
            <button type="button" disabled={!canUndo} onClick={() => send({ undo: true })}>
              Undo
            </button>
          </div>
        )}
        {note.number === number && note.hint && (
          <p class="hint" aria-live="polite">
            {note.hint}
          </p>
        )}
        <p class="muted">{words.goal(info, ticket?.seat)}</p>
        <Figures figures={listFigures(state)} />
        <DensityChart
          values={densities}
          thresholds={THRESHOLDS[isDynamic ? 'dynamic' : 'fixed']}
          most={state.budget !== undefined && state.budget <= 0.6 ? 0.6 : 1}
          label="Density after each square, against the known bounds"
        />
        {ticket && (
          <div class="row spread">
            {isPlacer && <ControlsHelp isPractice={info.practice} />}
            <button
              type="button"
              onClick={() => send(isPlacing ? { resign: true } : { forfeit: `the ${ticket.seat} left the game` })}
            >
              Resign
            </button>
          </div>
        )}
      </section>
    </main>
  );
}

function buildScene({ container, size, squares }: GameState, ghost: Ghost, frameSide: number): Scene {
  const scene = { container: size, squares, unit: 1, ghost: ghost.square, blocked: ghost.blocked };
  if (container !== 'dynamic') return scene;
  return {
    ...scene,
    frame: squareFrame(Math.max(frameSide, size.width)),
    grownSide: ghost.square ? grownSide(size.width, ghost.square.x, ghost.square.y, ghost.square.side) : undefined,
  };
}

function listFigures({ container, squares, density, minDensity, budget }: GameState): Record<string, string> {
  if (container === 'dynamic') {
    return {
      Density: minDensity ? formatPercent(density) : '–',
      Lowest: minDensity ? formatPercent(minDensity) : '–',
      'Par, 3/7': formatPercent(3 / 7),
    };
  }
  return {
    Squares: String(squares.length),
    Filled: formatPercent(density),
    ...(budget && { 'Budget left': formatPercent(budget - density) }),
  };
}
