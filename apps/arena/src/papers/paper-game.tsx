import { formatPercent, type GameState, grownSide, type Square } from '@squarena/core';
import { findMode, titleOfBuiltIn } from '@squarena/host';
import { algorithmsFor, PAR } from '@squarena/online';
import type { JSX } from 'preact';
import { useMemo, useRef, useState } from 'preact/hooks';
import { of } from 'rxjs';
import { type Mark, squareFrame } from '../board/scene.ts';
import { ControlsHelp } from '../game/controls-help.tsx';
import { GameHeader } from '../game/game-header.tsx';
import type { GameProps } from '../game/game-props.ts';
import { LiveTable } from '../game/live-table.tsx';
import { useSeat } from '../game/use-seat.ts';
import { useTurn } from '../game/use-turn.ts';
import { DensityChart, THRESHOLDS } from '../replay/density-chart.tsx';
import { traceProgress } from '../replay/progress.ts';
import { Select } from '../ui/fields.tsx';
import { Figures } from '../ui/figures.tsx';
import { formatPosition } from '../ui/words.ts';
import { densityAfter, findDanger } from './danger.ts';
import { findHint } from './hint.ts';
import { useOffering } from './offer-controls.tsx';
import { useCloseUp } from './use-close-up.ts';
import { explainOffer } from './walk-through.ts';

/** One of the paper's games, under way. */
export function PaperGame({ view, ticket }: GameProps): JSX.Element {
  const { state, info } = view;
  const isPlacer = ticket?.seat === 'placer';
  const isDynamic = state.container === 'dynamic';
  const [adviser, setAdviser] = useState('greedy');
  const seat = useSeat(view, ticket);
  const turn = useTurn(
    state,
    seat,
    () => of(findHint(adviser, state)),
    (square) => {
      const danger = findDanger(info, state, square);
      return danger?.isAvoidable ? danger.text : undefined;
    },
  );
  const { ghost } = turn;
  const closeUp = useCloseUp(state, ghost);
  const danger = useMemo(() => ghost && findDanger(info, state, ghost), [ghost]);
  const offering = useOffering(state, seat, ticket?.seat === 'offerer');
  const { densities } = useMemo(() => traceProgress(state.squares, isDynamic ? null : state.size), [state.squares]);

  const frameSide = useRef(2);
  const nextSide = (state.offer ?? offering.preview)?.side ?? 0;
  // While the next square is being chosen, the camera waits rather than move twice.
  if (state.offer || !isPlacer) frameSide.current = Math.max(state.size.width + nextSide, 2 * nextSide) || 2;
  const next = ghost ?? offering.preview;

  return (
    <LiveTable
      turn={turn}
      head={<GameHeader info={info} ticket={ticket} />}
      marks={[...(isDynamic && next ? markGrowth(state, next) : []), ...offering.marks]}
      frame={isDynamic ? squareFrame(Math.max(frameSide.current, state.size.width)) : undefined}
      closeUp={closeUp}
      ghostTone={danger?.isAvoidable ? 'danger' : 'ink'}
      held={ghost && `It is held at ${formatPosition(ghost)}.`}
      afterPrompt={
        <>
          {closeUp && <p class="muted">This square is tiny, so the board is zoomed in. Fit shows the whole box.</p>}
          {ticket?.isGuided && (
            <p class="hint coach" aria-live="polite">
              {explainOffer(state)}
            </p>
          )}
          {isPlacer && (
            <p class="warning" aria-live="polite">
              {danger?.text}
            </p>
          )}
          {offering.controls}
          <Figures figures={listFigures(state, ghost)} />
          {!ticket?.isGuided && <p class="muted">{findMode(info.mode).words.goal(info, ticket?.seat)}</p>}
        </>
      }
    >
      {seat.mayPractise && info.practice && !ticket?.isGuided && (
        <Select
          label="Hints from"
          value={adviser}
          onChange={setAdviser}
          options={algorithmsFor(state.container).map(({ name }) => [name, titleOfBuiltIn(name)] as const)}
        />
      )}
      <DensityChart
        values={densities}
        thresholds={THRESHOLDS[isDynamic ? 'dynamic' : 'fixed']}
        most={state.budget !== undefined && state.budget <= 0.6 ? 0.6 : 1}
        label="How full the box was after each square, against the known bounds"
      />
      {isPlacer && <ControlsHelp seat="placer" help={seat} />}
    </LiveTable>
  );
}

/** The dynamic container as it would be with this square in it. */
function markGrowth({ size }: GameState, { x, y, side }: Square): Mark[] {
  const shape = { x: 0, y: 0, side: grownSide(size.width, x, y, side) };
  return [
    { kind: 'shade', shape, tone: 'cell', opacity: 0.55 },
    { kind: 'outline', shape, tone: 'muted', style: 'dashed' },
  ];
}

function listFigures(state: GameState, ghost?: Square): Record<string, string> {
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
