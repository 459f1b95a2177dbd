import { type GameView, type Move, turnOf } from '@squarena/client';
import { type GameState, reachOf, type Square } from '@squarena/core';
import { algorithmsFor } from '@squarena/online';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { type Scene, squareFrame } from '../board/scene.ts';
import { BoardView } from '../parts/board-view.tsx';
import { CopyLink } from '../parts/copy-link.tsx';
import { DensityChart, THRESHOLDS } from '../parts/density-chart.tsx';
import { Select } from '../parts/fields.tsx';
import { Figures } from '../parts/figures.tsx';
import { Problem } from '../parts/notices.tsx';
import { progressOf } from '../parts/progress-of.ts';
import { Opponents } from '../parts/who.tsx';
import { percent, titleOf } from '../parts/words.ts';
import type { KeptTicket } from '../session/memory.ts';
import { linkTo } from '../session/route.ts';
import { connection } from '../session/server.ts';
import { ControlsHelp } from './controls-help.tsx';
import { hintOf } from './hint.ts';
import { OfferControls } from './offer-controls.tsx';
import { goalOf } from './story.ts';
import { TurnStatus } from './turn-status.tsx';
import { type Ghost, useGhost } from './use-ghost.ts';

/** A game under way, for its players and its spectators. It only asks; the server decides. */
export function LiveGame({ view, ticket }: { view: GameView; ticket?: KeptTicket }): JSX.Element {
  const { state, info, events } = view;
  const number = events.length;
  const sentNumber = useRef(-1);
  const [note, setNote] = useState<{ number: number; hint?: string; error?: Error }>({ number });
  const [adviser, setAdviser] = useState('greedy');
  const isMyTurn = ticket !== undefined && turnOf(state) === ticket.seat;
  const isPlacing = isMyTurn && ticket.seat === 'placer';

  function send(move: Move): void {
    if (!ticket || !(isMyTurn || 'forfeit' in move) || sentNumber.current === number) return;
    sentNumber.current = number;
    connection
      .request('game:move', { gameId: ticket.gameId, token: ticket.token, number, move })
      .catch((error: Error) => {
        sentNumber.current = -1;
        setNote({ number, error });
      });
  }

  const place = ({ x, y }: Square): void => send({ x, y });
  const ghost = useGhost(state, isPlacing ? state.offer!.side : null, place);
  const canUndo = isPlacing && info.practice && state.squares.length > 0;

  function showHint(): void {
    const { position, text } = hintOf(adviser, state);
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
  const { densities } = useMemo(() => progressOf(state.squares, isDynamic ? null : state.size), [state.squares]);
  const lastFrame = useRef(2);
  // While the next square is being chosen, the camera waits rather than move twice.
  if (state.offer || ticket?.seat !== 'placer')
    lastFrame.current = Math.max(state.size.width + (state.offer?.side ?? 0), 2 * (state.offer?.side ?? 0)) || 2;
  const isPlacer = ticket?.seat === 'placer';

  return (
    <main class="table">
      <BoardView
        scene={sceneOf(state, ghost, lastFrame.current)}
        label={isPlacer ? 'The board. Arrow keys move the square, and Enter places it.' : 'The board'}
        aiming={isPlacer ? { ...ghost.aiming, press } : undefined}
        takesFocus={isPlacer}
      />
      <section class="panel">
        <header>
          <h1>
            {titleOf(info)} {info.practice && <span class="tag">practice</span>}{' '}
            {!ticket && <span class="tag">watching</span>}
          </h1>
          <Opponents info={info} />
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
        <p class="muted">{goalOf(info, ticket?.seat)}</p>
        <Figures figures={figuresOf(state)} />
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

function sceneOf({ container, size, squares }: GameState, ghost: Ghost, frameSide: number): Scene {
  const scene = { container: size, squares, unit: 1, ghost: ghost.square, blocked: ghost.blocked };
  if (container !== 'dynamic') return scene;
  return {
    ...scene,
    frame: squareFrame(Math.max(frameSide, size.width)),
    grownSide: ghost.square ? Math.max(size.width, reachOf(ghost.square)) : undefined,
  };
}

function figuresOf({ container, squares, density, minDensity, budget }: GameState): Record<string, string> {
  if (container === 'dynamic') {
    return {
      Density: minDensity ? percent(density) : '–',
      Lowest: minDensity ? percent(minDensity) : '–',
      'Par, 3/7': percent(3 / 7),
    };
  }
  return {
    Squares: String(squares.length),
    Filled: percent(density),
    ...(budget && { 'Budget left': percent(budget - density) }),
  };
}
