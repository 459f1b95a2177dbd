import { findLargestFit, type GameState } from '@squarena/core';
import type { ComponentChildren, JSX } from 'preact';
import { map } from 'rxjs';
import { nameCell } from '../board/cells.ts';
import { LiveTable } from '../game/live-table.tsx';
import type { Seat } from '../game/use-seat.ts';
import { useTurn } from '../game/use-turn.ts';
import { CellForm } from './cell-form.tsx';
import { writeHint } from './hint.ts';
import { Purchases } from './purchases.tsx';
import { askSolver } from './solver.ts';
import { Threat } from './threat.tsx';
import { useSketch } from './use-sketch.tsx';

interface Props {
  readonly state: GameState;
  readonly seat: Seat;
  readonly awards?: readonly number[];
  readonly head: ComponentChildren;
  readonly children?: ComponentChildren;
}

/** A grid game or a puzzle under way. */
export function GridTable({ state, seat, awards, head, children }: Props): JSX.Element {
  const turn = useTurn(state, seat, () => askSolver('hint', state).pipe(map((advice) => writeHint(advice, state))));
  const sketch = useSketch(state, seat.isMyTurn ? turn.place : undefined);
  const ghost = sketch.overlay ? undefined : turn.ghost;
  const hint = turn.hint?.value;
  const room = findLargestFit({ ...state, squares: ghost ? [...state.squares, ghost] : state.squares }).side;
  const offering = { isMyTurn: seat.isMyTurn, advised: hint?.sides, offer: (side: number) => seat.send({ side }) };
  return (
    <LiveTable
      turn={turn}
      overlay={sketch.overlay}
      held={ghost && `Held on ${nameCell(ghost)}. That leaves room for side ${room}.`}
      head={
        <>
          {head}
          <Threat state={state} room={room} awards={awards} offering={seat.name === 'offerer' ? offering : undefined}>
            <Purchases state={state} worry={hint?.list} chosen={sketch.list} onChoose={sketch.toggle} />
          </Threat>
        </>
      }
    >
      {children}
      <CellForm state={state} side={turn.ghost?.side} seat={seat.name} help={seat} onPlace={turn.place} />
    </LiveTable>
  );
}
