import { type GameState, listGridPositions, overlaps, type Position, type Square } from '@squarena/core';
import { useMemo, useState } from 'preact/hooks';
import { findNearest, findNext } from './cells.ts';
import type { GridInput } from './grid-board.tsx';

export interface Aim {
  /** Always at a legal position. */
  readonly ghost?: Square;
  readonly positions: readonly Position[];
  readonly input: GridInput;
  moveTo(corner: Position): void;
}

/** The mouse stays where it is from turn to turn; a finger, a key or a hint aims in one `turn` only. */
type Target = { readonly middle: Position } | { readonly corner: Position; readonly turn: number };

const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowDown: [0, -1],
  ArrowUp: [0, 1],
};

/** The square in the placer's hand. `side` is undefined when there is none. */
export function useAim(state: GameState, turn: number, side: number | undefined, place: (square: Square) => void): Aim {
  const [target, setTarget] = useState<Target>();
  const positions = useMemo(() => (side ? listGridPositions(state, side) : []), [state.squares, side]);
  const under = ({ x, y }: Position): Position | undefined =>
    findNearest(positions, { x: x - side! / 2, y: y - side! / 2 });
  const isAimed = target !== undefined && 'corner' in target && target.turn === turn;
  const corner = isAimed ? target.corner : target && 'middle' in target ? under(target.middle) : positions[0];
  const ghost = corner && side ? { ...corner, side } : undefined;
  const moveTo = (to?: Position): void => to && setTarget({ corner: to, turn });

  const input: GridInput = {
    point: (at, isTouch) => (isTouch ? moveTo(under(at)) : setTarget({ middle: at })),
    click(at) {
      const to = under(at);
      if (to) place({ ...to, side: side! });
    },
    // A finger hides what it points at, so its first tap aims and a tap on the square drops it.
    tap: (at) => (isAimed && ghost && overlaps(ghost, { ...at, side: 0 }, 0) ? place(ghost) : moveTo(under(at))),
    press({ key, repeat }) {
      if (!ghost) return false;
      if (Object.hasOwn(ARROWS, key)) moveTo(findNext(positions, ghost, ARROWS[key]!));
      else if (key !== 'Enter' && key !== ' ') return false;
      else if (!repeat) place(ghost);
      return true;
    },
  };
  return { ghost, positions, input, moveTo };
}
