import { type GameState, restOfGridGame, type Square } from '@squarena/core';
import { nameList } from '@squarena/grid';
import { useMemo, useState } from 'preact/hooks';
import { nameCell } from '../board/cells.ts';
import type { Overlay } from '../game/live-table.tsx';
import { useAim } from '../game/use-aim.ts';
import { ActionButton } from '../ui/buttons.tsx';
import { markLeftOver, markSketches } from './marks.ts';

export interface Sketching {
  /** These are undefined while no list is being sketched. */
  readonly list?: readonly number[];
  readonly overlay?: Overlay;
  /** Starts to sketch a list, or stops if it is the one that is being sketched. */
  toggle(list: readonly number[]): void;
}

interface Sketch {
  readonly state: GameState;
  readonly list: readonly number[];
  readonly squares: readonly Square[];
}

/** Lets a player try a list on the board, after the square on offer. That is no move, unless they call `place` for it. */
export function useSketch(state: GameState, place?: (square: Square) => void): Sketching {
  const [kept, setSketch] = useState<Sketch>();
  const sketch = kept?.state === state ? kept : undefined;
  const queue = [...(state.offer ? [state.offer.side] : []), ...(sketch?.list ?? [])];
  const squares = sketch?.squares ?? [];
  const side = sketch && queue[squares.length];
  const turn = useMemo(() => {
    const all = [...state.squares, ...squares].map((square, index) => ({ ...square, index }));
    return side ? { ...state, squares: all, offer: { index: all.length, side } } : undefined;
  }, [sketch]);
  const { ghost, aiming } = useAim(turn, (square) => setSketch({ ...sketch!, squares: [...squares, square] }));
  const toggle = (list: readonly number[]): void =>
    setSketch(String(list) === String(sketch?.list) ? undefined : { state, list, squares: [] });
  if (!sketch) return { toggle };

  const marks = markSketches(squares);
  if (ghost) marks.push({ kind: 'sketch', id: 'in hand', shape: ghost, isHeld: true });
  else if (side) marks.push(...markLeftOver(restOfGridGame(state), squares, side));
  const isOffer = state.offer !== null && squares.length === 0;
  const prompt = !side
    ? 'They all fit'
    : !ghost
      ? `No room is left for ${nameList([side])}`
      : `Sketch ${isOffer ? `the ${side} on offer` : nameList([side])}`;
  const controls = (
    <div class="turn sketching">
      <p role="status">
        <small>A sketch of {nameList(sketch.list)}</small> <b>{prompt}</b>
      </p>
      <div class="buttons">
        <ActionButton
          isWaiting={squares.length === 0}
          onPress={() => setSketch({ ...sketch, squares: squares.slice(0, -1) })}
        >
          Take back
        </ActionButton>
        <ActionButton onPress={() => setSketch(undefined)}>Stop sketching</ActionButton>
        {!side && state.offer && place && (
          <ActionButton kind="primary" onPress={() => place(squares[0]!)}>
            Place the {state.offer.side} on {nameCell(squares[0]!)}
          </ActionButton>
        )}
      </div>
    </div>
  );
  return {
    list: sketch.list,
    toggle,
    overlay: { marks, aiming, controls, held: ghost && `Held on ${nameCell(ghost)}.` },
  };
}
