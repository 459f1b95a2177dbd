import type { Square } from '@squarena/core';
import type { Remainder } from './remainder.ts';

/** A slice of either paper. One row rises from w + 1 to `largest`, and one hangs above it from w down to `next` + 1. */
export interface Slice {
  readonly largest: number;
  readonly w: number;
  readonly next: number;
  readonly thickness: number;
}

export function layPairedRows(remainder: Remainder, { largest, w, next, thickness }: Slice, squares: Square[]): void {
  for (let side = w + 1, along = 0; side <= largest; along += side++) {
    squares.push(remainder.squareAt(along, 0, side));
  }
  for (let side = w, along = 0; side > next; along += side--) {
    squares.push(remainder.squareAt(along, thickness - side, side));
  }
}
