// Balogh, Dósa, Hvattum, Olaj, Szalkai and Tuza, "Covering a square with consecutive squares" (2025), Theorem 3:
// if p·q ≤ A_n and |p - q| < 3n, the squares 1..n cover a (p - 2n) × (q - 2n) rectangle, so a square of side N - 2n.
// A slice spans the shorter side with a rising row and, hanging above it, a falling row.
//
// Departures: a slice is as thick as the two rows are where they are thinnest, which settles the paper's two cases
// at once. Where one row covers all that is left, or no second one can be made, it is laid alone.
import type { Square } from '@squarena/core';
import { type Construction, constructionOf } from '../construction.ts';
import { layPairedRows } from '../paired-rows.ts';
import { Remainder } from '../remainder.ts';

export const coveringSlices: Construction = constructionOf((n, container, squares) => {
  const remainder = new Remainder(container);
  let largest: number | null = n;
  while (largest !== null && remainder.depth > 0) {
    remainder.spanShorterSide();
    largest = laySlice(remainder, largest, squares);
  }
  return largest !== null;
});

/** Returns the largest side that is left, or null if the squares no longer span the remainder. */
function laySlice(remainder: Remainder, largest: number, squares?: Square[]): number | null {
  const { length, depth } = remainder;
  const w = sideAfterSpanning(largest, length);
  if (w === null) return null;
  const next = (w + 1 < depth ? sideAfterSpanning(w, length) : null) ?? w;
  const thickness = next < w ? leastThickness(w, length) : w + 1;
  if (squares) layPairedRows(remainder, { largest, w, next, thickness }, squares);
  remainder.removeSlice(thickness);
  return next;
}

function sideAfterSpanning(largest: number, length: number): number | null {
  let side = largest;
  for (let bare = length; bare > 0; bare -= side--) {
    if (side === 0) return null;
  }
  return side;
}

/** The least sum of the two sides over a point of the slice, for rows that start with w + 1 and w. */
function leastThickness(w: number, length: number): number {
  let least = Infinity;
  let rising = w + 1;
  let risingEnd = rising;
  for (let falling = w, along = 0; along < length; along += falling--) {
    while (risingEnd <= along) risingEnd += ++rising;
    least = Math.min(least, rising + falling);
  }
  return least;
}
