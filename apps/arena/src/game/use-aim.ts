import { type GameState, overlaps, type Position, type Square } from '@squarena/core';
import { FreeSpace } from '@squarena/space';
import { useMemo, useRef, useState } from 'preact/hooks';
import type { Aiming, Pointer } from '../board/gestures.ts';
import type { Mark } from '../board/scene.ts';
import { ARROWS, Snapper } from '../board/snap.ts';

export interface Aim {
  /** The square in the player's hand. It is always at a legal position. */
  readonly ghost?: Square;
  /** What keeps the ghost from where the pointer is. */
  readonly obstacles: readonly Mark[];
  readonly aiming: Aiming;
  moveTo(position: Position): void;
}

/** The mouse stays where it is from turn to turn. A finger, a key or a hint aims in one `turn` only. */
type Target = ({ readonly pointer: Pointer } | { readonly corner: Position }) & { readonly turn?: GameState };

const MAGNET_PIXELS = { mouse: 14, touch: 22 };
/** A large square is drawn to an edge from further away. */
const MAGNET_SHARE = 0.12;
/** With Shift, an arrow moves the ghost by this part of its side. */
const NUDGE = 1 / 20;

/** All the ways to move and drop the square that is on offer in `turn`. It is undefined while there is none to place. */
export function useAim(turn: GameState | undefined, place: (square: Square) => void): Aim {
  const side = turn?.offer?.side ?? 0;
  const isGrid = turn?.game === 'grid';
  const [kept, setTarget] = useState<Target>();
  const target = kept && (kept.turn === turn || ('pointer' in kept && !kept.pointer.isTouch)) ? kept : undefined;
  const holesVisited = useRef(0);
  const snapper = useMemo(() => turn && new Snapper(turn, side, isGrid), [turn]);

  function resolve(to: Target | undefined): Pick<Aim, 'ghost' | 'obstacles'> {
    const hold = (position: Position | null): Square | undefined =>
      position ? { x: position.x, y: position.y, side } : undefined;
    if (!snapper) return { obstacles: [] };
    if (!to || 'corner' in to) return { ghost: hold(to ? snapper.nearest(to.corner) : snapper.first()), obstacles: [] };
    const { x, y, pixel, isTouch } = to.pointer;
    const wanted = { x: x - side / 2, y: y - side / 2, side };
    const magnet = Math.max(pixel * MAGNET_PIXELS[isTouch ? 'touch' : 'mouse'], MAGNET_SHARE * side);
    // No warning is due on a grid, whose cells show it, or while the mouse still rests on the square that it placed.
    const hit =
      isGrid || to.turn !== turn
        ? []
        : turn!.squares.filter((other) => overlaps(other, wanted, magnet + snapper.slack));
    const obstacles = hit.map((shape): Mark => ({ kind: 'outline', shape, tone: 'danger' }));
    if (hit.length > 0) obstacles.push({ kind: 'outline', shape: wanted, tone: 'danger', style: 'dashed' });
    return { ghost: hold(snapper.nearest(wanted, magnet)), obstacles };
  }

  const { ghost, obstacles } = useMemo(() => resolve(target), [target, snapper]);
  const moveTo = (corner: Position): void => setTarget({ corner, turn });

  function pick(pointer: Pointer): void {
    // A finger hides what it points at, so a tap elsewhere only aims, and a tap on the ghost drops.
    const reach = MAGNET_PIXELS.touch * pointer.pixel;
    const margin = side < 2 * reach && !isGrid ? reach : 0;
    const isOnGhost = ghost && overlaps(ghost, { ...pointer, side: 0 }, -margin);
    // A hint, a key or the camera may have moved the ghost from under the mouse. A click takes it where it is shown.
    const clicked = pointer.isPreviewed ? ghost : resolve({ pointer, turn }).ghost;
    const dropped = pointer.isTouch ? isOnGhost && ghost : clicked;
    if (dropped) place(dropped);
    else setTarget({ pointer, turn });
  }

  function press({ key, shiftKey, repeat }: KeyboardEvent): boolean {
    if (!ghost || !snapper) return false;
    if (Object.hasOwn(ARROWS, key)) {
      const [axis, direction] = ARROWS[key]!;
      if (shiftKey && !isGrid) moveTo({ ...ghost, [axis]: ghost[axis] + direction * NUDGE * side });
      else moveTo(snapper.hop(ghost, axis, direction) ?? ghost);
    } else if (key.toLowerCase() === 'n') {
      const holes = FreeSpace.around(turn!.container, turn!.squares).holes(side - snapper.slack);
      const hole = holes[holesVisited.current++ % holes.length];
      if (hole) moveTo({ x: hole.left, y: hole.bottom });
    } else if (key === 'Enter' || key === ' ') {
      if (!repeat) place(ghost);
    } else {
      return false;
    }
    return true;
  }

  function point(pointer: Pointer | null): void {
    if (pointer) setTarget({ pointer, turn });
    // A mouse that leaves for a button lets the ghost rest where it was.
    else setTarget(ghost && { corner: ghost, turn });
  }

  return { ghost, obstacles, moveTo, aiming: { point, pick, press } };
}
