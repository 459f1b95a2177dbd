import { type Layout, overlaps, type Position, type Square } from '@squarena/core';
import { FreeSpace } from '@squarena/online';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Aiming } from '../board/board-view.tsx';
import type { Pointer } from '../board/gestures.ts';
import type { Scene } from '../board/scene.ts';
import { findPositions, hop, snap } from '../board/snap.ts';

export interface Ghost {
  /** Always at a legal position. */
  readonly square: Square | null;
  readonly blocked: Scene['blocked'];
  readonly aiming: Aiming;
  moveTo(position: Position): void;
}

/** The square to place, and a number that is new with each turn. */
export interface Turn {
  readonly number: number;
  readonly side: number;
}

/** The mouse stays where it is from turn to turn; a finger, a key or a hint aims in one `turn` only. */
type Aim = (({ readonly pointer: Pointer } | { readonly corner: Position }) & { readonly turn?: number }) | null;

const MAGNET_PIXELS = { mouse: 14, touch: 22 };
/** A large square is drawn to an edge from further away. */
const MAGNET_SHARE = 0.12;
/** With Shift, an arrow moves the ghost by this part of its side. */
const NUDGE = 1 / 20;
const ARROWS: Record<string, readonly ['x' | 'y', 1 | -1]> = {
  ArrowLeft: ['x', -1],
  ArrowRight: ['x', 1],
  ArrowDown: ['y', -1],
  ArrowUp: ['y', 1],
};

/** The square in the player's hand, and all the ways to move and drop it. `turn` is null when there is none. */
export function useGhost(layout: Layout, turn: Turn | null, place: (square: Square) => void): Ghost {
  const { container, squares } = layout;
  const [aim, setAim] = useState<Aim>(null);
  const holesVisited = useRef(0);
  const positions = useMemo(() => turn && findPositions(layout, turn.side), [squares, turn?.side]);

  function resolve(given: Aim): Pick<Ghost, 'square' | 'blocked'> {
    if (!turn || !positions) return { square: null, blocked: null };
    const { side } = turn;
    const current = given?.turn === undefined || given.turn === turn.number ? given : null;
    const pointer = current && 'pointer' in current ? current.pointer : null;
    const corner = current && 'corner' in current ? current.corner : { x: 0, y: 0 };
    const wanted = { ...(pointer ? { x: pointer.x - side / 2, y: pointer.y - side / 2 } : corner), side };
    const magnet = pointer
      ? Math.max(pointer.pixel * MAGNET_PIXELS[pointer.isTouch ? 'touch' : 'mouse'], MAGNET_SHARE * side)
      : 0;
    const position = snap(positions, wanted, magnet);
    // A cut that the magnet makes up for is not worth a warning.
    const by = pointer ? squares.filter((other) => overlaps(other, wanted, magnet + positions.slack)) : [];
    return {
      square: position && { x: position.x, y: position.y, side },
      blocked: by.length > 0 ? { square: wanted, by } : null,
    };
  }

  const { square, blocked } = useMemo(() => resolve(aim), [aim, positions, turn?.number]);
  const moveTo = (corner: Position): void => setAim({ corner, turn: turn?.number });
  const aimAt = (pointer: Pointer): Aim => ({ pointer, turn: pointer.isTouch ? turn?.number : undefined });

  function pick(pointer: Pointer): void {
    // A finger hides what it points at, so its first tap aims and a tap on the ghost drops.
    const margin = MAGNET_PIXELS.touch * pointer.pixel;
    const isOnGhost =
      square &&
      aim?.turn === turn?.number &&
      overlaps(square, { ...pointer, side: 0 }, square.side < 2 * margin ? -margin : 0);
    const dropped = pointer.isTouch ? isOnGhost && square : resolve(aimAt(pointer)).square;
    if (dropped) place(dropped);
    else setAim(aimAt(pointer));
  }

  function press({ key, shiftKey, repeat }: KeyboardEvent): boolean {
    if (!square || !positions) return false;
    if (Object.hasOwn(ARROWS, key)) {
      const [axis, direction] = ARROWS[key]!;
      const nudged = { ...square, [axis]: square[axis] + direction * NUDGE * square.side };
      moveTo(shiftKey ? nudged : (hop(positions, square, axis, direction) ?? square));
    } else if (key.toLowerCase() === 'n') {
      const holes = FreeSpace.around(container, squares).holes(square.side - positions.slack);
      const hole = holes[holesVisited.current++ % holes.length];
      if (hole) moveTo({ x: hole.left, y: hole.bottom });
    } else if (key === 'Enter' || key === ' ') {
      if (!repeat) place(square);
    } else {
      return false;
    }
    return true;
  }

  // A mouse that leaves for a button lets the ghost rest where it was.
  const point = (pointer: Pointer | null): void =>
    pointer ? setAim(aimAt(pointer)) : square ? moveTo(square) : setAim(null);
  return { square, blocked, moveTo, aiming: { point, pick, press } };
}
