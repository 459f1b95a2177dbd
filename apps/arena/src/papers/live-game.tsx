import { formatPercent, type GameState, grownSide, type Square } from '@squarena/core';
import { findMode, PAR } from '@squarena/host';
import { algorithmsFor } from '@squarena/online';
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { BoardView } from '../board/board-view.tsx';
import { type Scene, squareFrame } from '../board/scene.ts';
import { GameHeader } from '../game/game-header.tsx';
import type { GameProps } from '../game/game-page.tsx';
import { useHelp } from '../game/use-help.tsx';
import { useSeat } from '../game/use-seat.ts';
import { DensityChart, THRESHOLDS } from '../replay/density-chart.tsx';
import { traceProgress } from '../replay/progress.ts';
import { ActionButton, Question } from '../ui/buttons.tsx';
import { Select } from '../ui/fields.tsx';
import { Figures } from '../ui/figures.tsx';
import { Problem } from '../ui/notices.tsx';
import { playPlacement } from '../ui/sound.ts';
import { ControlsHelp } from './controls-help.tsx';
import { densityAfter, findDanger } from './danger.ts';
import { findHint } from './hint.ts';
import { useOffering } from './offer-controls.tsx';
import { TurnStatus } from './turn-status.tsx';
import { useGhost } from './use-ghost.ts';
import { explainOffer } from './walk-through.ts';

/** A game with no grid under way, for its players and its spectators. */
export function LiveGame({ view, ticket }: GameProps): JSX.Element {
  const { state, info, events, news } = view;
  const number = events.length;
  const seat = useSeat(view, ticket);
  const isPlacer = ticket?.seat === 'placer';
  const isDynamic = state.container === 'dynamic';

  const [doubted, setDoubted] = useState<Square | null>(null);
  const send = ({ x, y }: Square): void => seat.send({ x, y });
  const place = (square: Square): void =>
    findDanger(info, state, square)?.isAvoidable ? setDoubted(square) : send(square);
  const ghost = useGhost(state, isPlacer && seat.isMyTurn ? { number, side: state.offer!.side } : null, place);
  const danger = useMemo(() => ghost.square && findDanger(info, state, ghost.square), [ghost.square]);
  const offering = useOffering(state, seat, ticket?.seat === 'offerer');

  const [adviser, setAdviser] = useState('greedy');
  const [hint, setHint] = useState<{ number: number; text: string }>();
  const help = useHelp(seat, info, () => {
    const { position, text } = findHint(adviser, state);
    const show = (): void => {
      if (position) ghost.moveTo(position);
      setHint({ number, text });
    };
    seat.practise().then(show, ({ message }: Error) => setHint({ number, text: message }));
  });

  useEffect(() => {
    if (news.length < number && news.some(({ type }) => type === 'placed'))
      playPlacement(1 + (6 * state.squares.at(-1)!.side) / state.size.width);
  }, [state.squares]);
  const { densities } = useMemo(() => traceProgress(state.squares, isDynamic ? null : state.size), [state.squares]);
  const frameSide = useRef(2);
  const nextSide = (state.offer ?? offering.marks.ghost)?.side ?? 0;
  // While the next square is being chosen, the camera waits rather than move twice.
  if (state.offer || !isPlacer) frameSide.current = Math.max(state.size.width + nextSide, 2 * nextSide) || 2;
  const marks = isPlacer
    ? { ghost: ghost.square, blocked: ghost.blocked, isGhostFatal: danger?.isAvoidable }
    : offering.marks;

  return (
    <main class="table">
      <BoardView
        scene={buildScene(state, marks, frameSide.current)}
        label={isPlacer ? 'The board. Arrow keys move the square, and Enter places it.' : 'The board'}
        aiming={
          isPlacer ? { ...ghost.aiming, press: (event) => help.press(event) || ghost.aiming.press(event) } : undefined
        }
        takesFocus={isPlacer}
      />
      <section class="panel">
        <GameHeader info={info} ticket={ticket} />
        <div class="turn">
          <TurnStatus view={view} isMyTurn={seat.isMyTurn} ghost={ghost.square} />
          {isPlacer && (
            <ActionButton kind="primary" isWaiting={!ghost.square} onPress={() => place(ghost.square!)}>
              Place
            </ActionButton>
          )}
        </div>
        {doubted && (
          <Question
            question={findDanger(info, state, doubted)?.text ?? ''}
            answer="Place it anyway"
            onConfirm={() => send(doubted)}
            onClose={() => setDoubted(null)}
          />
        )}
        <Problem error={seat.error} />
        {offering.controls}
        <p class={ticket?.isGuided ? 'hint coach' : 'muted'} aria-live="polite">
          {ticket?.isGuided ? explainOffer(state) : findMode(info.mode).words.goal(info, ticket?.seat)}
        </p>
        <Figures figures={listFigures(state, ghost.square)} />
        {isPlacer && (
          <p class="warning" aria-live="polite">
            {danger?.text}
          </p>
        )}
        {ticket && help.buttons}
        <p class="hint" aria-live="polite">
          {hint?.number === number && hint.text}
        </p>
        {seat.mayPractise && info.practice && !ticket?.isGuided && (
          <Select
            label="Hints from"
            value={adviser}
            onChange={setAdviser}
            options={algorithmsFor(state.container).map(({ name }) => name)}
          />
        )}
        <DensityChart
          values={densities}
          thresholds={THRESHOLDS[isDynamic ? 'dynamic' : 'fixed']}
          most={state.budget !== undefined && state.budget <= 0.6 ? 0.6 : 1}
          label="How full the box was after each square, against the known bounds"
        />
        {isPlacer && <ControlsHelp />}
      </section>
    </main>
  );
}

function buildScene({ container, size, squares }: GameState, marks: Partial<Scene>, frameSide: number): Scene {
  const scene = { container: size, squares, unit: 1, ...marks };
  if (container !== 'dynamic') return scene;
  const { ghost } = marks;
  return {
    ...scene,
    isGrowing: true,
    frame: squareFrame(Math.max(frameSide, size.width)),
    grownSide: ghost ? grownSide(size.width, ghost.x, ghost.y, ghost.side) : undefined,
  };
}

function listFigures(state: GameState, ghost: Square | null): Record<string, string> {
  const { container, density, minDensity, budget } = state;
  const after = { 'After this move': ghost ? formatPercent(densityAfter(state, ghost)) : '–' };
  if (container === 'dynamic')
    return {
      ...after,
      'Emptiest so far': minDensity ? formatPercent(minDensity) : '–',
      'The bound, 3/7': formatPercent(PAR),
    };
  return {
    Filled: formatPercent(density),
    ...(ghost && after),
    ...(budget && { 'Budget left': formatPercent(budget - density) }),
  };
}
