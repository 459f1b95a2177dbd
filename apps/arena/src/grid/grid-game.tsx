import { findLargestFit, type GameState } from '@squarena/core';
import { findMode } from '@squarena/host';
import type { JSX } from 'preact';
import { map } from 'rxjs';
import { nameCell } from '../board/cells.ts';
import type { GameProps } from '../game/game-props.ts';
import { LiveTable } from '../game/live-table.tsx';
import { type Hint, useTurn } from '../game/use-turn.ts';
import { CellForm } from './cell-form.tsx';
import { findPuzzle } from './puzzle.ts';
import { type Advice, findAdvice, markWinningPositions } from './solver.ts';
import { Threat } from './threat.tsx';

/** A grid game under way. */
export function GridGame({ view, ticket }: GameProps): JSX.Element {
  const { state, info } = view;
  const turn = useTurn({ view, ticket }, () => findAdvice(state).pipe(map((advice) => writeHint(advice, state))));
  const { seat, ghost } = turn;
  const room = findLargestFit({ ...state, squares: ghost ? [...state.squares, ghost] : state.squares });
  const offering = {
    isMyTurn: seat.isMyTurn,
    advised: turn.hint?.value?.side,
    offer: (side: number) => seat.send({ side }),
  };
  return (
    <LiveTable
      view={view}
      ticket={ticket}
      turn={turn}
      marks={room.side > 0 ? [{ kind: 'outline', id: 'room', shape: room, tone: 'muted', style: 'dashed' }] : []}
      held={ghost && `Held on ${nameCell(ghost)}. That leaves room for side ${room.side}.`}
      head={
        <>
          <p class="goal">{findMode(info.mode).words.goal(info, ticket?.seat)}</p>
          <Threat
            state={state}
            room={room.side}
            awards={findPuzzle(info)?.awards}
            offering={ticket?.seat === 'offerer' ? offering : undefined}
          />
        </>
      }
    >
      <CellForm state={state} side={ghost?.side} seat={ticket?.seat} onPlace={turn.place} />
    </LiveTable>
  );
}

function writeHint({ positions, side }: Advice, { offer }: GameState): Hint {
  const [position] = positions;
  if (side) return { side, text: `Send a ${side}, and you can force a win.` };
  if (!position) return { text: 'No move wins from here. Undo, and look for a better one before.' };
  const text = `Put the square’s bottom left cell on a green dot, such as ${nameCell(position)}.`;
  return { position, text, marks: markWinningPositions(positions, offer!.side) };
}
