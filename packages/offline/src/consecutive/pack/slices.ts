// Balogh, Dósa, Hvattum, Olaj and Tuza, "Guillotine cutting is asymptotically optimal for packing consecutive
// squares", Optimization Letters 16 (2022), Theorem 3: the squares 1..n fit a square of side N + (1/2 + ε)n + O(√n).
// Two rows make a slice: one rises from w + 1, the other hangs above it and falls from w, and together they are
// 2w + 1 thick. A phase lays parallel slices until the sides have shrunk by the factor ε, and the next one turns.
//
// Departures: a row takes every square that fits. We try several ε. Where a slice is too thick for what is left, the
// phase ends early, and if a slice fits neither way a single row is laid.
import type { Size, Square } from '@squarena/core';
import { type Construction, constructionOf } from '../construction.ts';
import { layPairedRows } from '../paired-rows.ts';
import { Remainder } from '../remainder.ts';
import { sideAfterRow } from './row.ts';

const EPSILONS = [0.1, 0.3, 0.5, 0.7];

export const packingSlices: Construction = constructionOf((n, container, squares) => {
  const epsilon = EPSILONS.find((candidate) => layPhases(n, container, candidate));
  if (epsilon !== undefined && squares) layPhases(n, container, epsilon, squares);
  return epsilon !== undefined;
});

function layPhases(n: number, container: Size, epsilon: number, squares?: Square[]): boolean {
  const remainder = new Remainder(container);
  remainder.spanShorterSide();
  let phaseEnd = epsilon * n;
  let largest = n;
  while (largest > 0) {
    if (largest > Math.min(remainder.length, remainder.depth)) return false;
    if (largest <= phaseEnd || thicknessOf(largest, remainder.length) > remainder.depth) {
      remainder.turn();
      phaseEnd = epsilon * largest;
    }
    largest = laySlice(remainder, largest, squares);
  }
  return true;
}

function thicknessOf(largest: number, length: number): number {
  return Math.max(largest, 2 * sideAfterRow(largest, length) + 1);
}

/** Returns the largest side that is left. */
function laySlice(remainder: Remainder, largest: number, squares?: Square[]): number {
  const w = sideAfterRow(largest, remainder.length);
  const paired = thicknessOf(largest, remainder.length);
  const [thickness, next] = paired <= remainder.depth ? [paired, sideAfterRow(w, remainder.length)] : [largest, w];
  if (squares) layPairedRows(remainder, { largest, w, next, thickness }, squares);
  remainder.removeSlice(thickness);
  return next;
}
