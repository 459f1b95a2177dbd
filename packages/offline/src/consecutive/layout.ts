import type { Size, Square } from '@squarena/core';
import type { Cut } from './pack/cuts.ts';

export type Problem = 'pack' | 'cover';

/** What a method found, in whole numbers, before the referee has seen it. A cover lists only the squares it needs. */
export interface Layout {
  readonly container: Size;
  readonly squares: readonly Square[];
  readonly cuts?: readonly Cut[];
}

export function squareOf(side: number): Size {
  return { width: side, height: side };
}

/** Moves a square that sticks out into the container, where it covers all that it covered before. */
export function movedInside({ x, y, side }: Square, { width, height }: Size): Square {
  return { x: Math.max(0, Math.min(x, width - side)), y: Math.max(0, Math.min(y, height - side)), side };
}
