import type { GameState, Square } from '@squarena/core';
import { useRef } from 'preact/hooks';

/** A square under this part of the box is a few pixels wide on a phone. */
const TINY = 1 / 30;
/** A close-up is this many of the square wide. */
const SQUARES_ACROSS = 12;

/**
 * On a touch screen, the part of a fixed box to show while a tiny square is held. It moves only when the square leaves
 * it, so that the board stands still under a finger.
 */
export function useCloseUp({ container, offer, end }: GameState, ghost?: Square): Square | undefined {
  const shown = useRef<Square | undefined>(undefined);
  if (container === 'dynamic' || end || !matchMedia('(pointer: coarse)').matches) return undefined;
  // Between two squares the camera waits, rather than move twice.
  if (!offer) return shown.current;
  if (!ghost || ghost.side >= TINY * container.width) shown.current = undefined;
  else if (!shown.current || !suits(shown.current, ghost)) {
    const side = SQUARES_ACROSS * ghost.side;
    const start = (at: number, wall: number): number =>
      Math.max(0, Math.min(at + (ghost.side - side) / 2, wall - side));
    shown.current = { x: start(ghost.x, container.width), y: start(ghost.y, container.height), side };
  }
  return shown.current;
}

function suits(closeUp: Square, ghost: Square): boolean {
  const holds = (axis: 'x' | 'y'): boolean => {
    const middle = ghost[axis] + ghost.side / 2 - closeUp[axis];
    return middle >= 0 && middle <= closeUp.side;
  };
  return closeUp.side === SQUARES_ACROSS * ghost.side && holds('x') && holds('y');
}
