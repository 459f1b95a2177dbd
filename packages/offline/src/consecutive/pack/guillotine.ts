// Balogh, Dósa, Hvattum, Olaj and Tuza, "Guillotine cutting is asymptotically optimal for packing consecutive
// squares", Optimization Letters 16 (2022), Theorem 4: if N1 ≤ N2 and N1·N2 ≥ A_n, the squares 1..n can be cut from
// an (N1 + n) × (N2 + 3n/4) rectangle by cuts that run from edge to edge. A square of side about N + 7n/8 follows.
//
// Departure: we are given the rectangle and not N1, so a row takes every square that fits, where the paper stops it
// once it reaches N1. A phase runs its rows along the shorter side of what is really left.
import type { Position, Size, Square } from '@squarena/core';
import type { Construction } from '../construction.ts';
import type { Layout } from '../layout.ts';
import { Remainder } from '../remainder.ts';
import type { Cut, Piece } from './cuts.ts';
import { sideAfterRow } from './row.ts';

/** A row holds the sides from `largest` down to `next` + 1, at the start of `remainder`. */
type RowVisitor = (remainder: Remainder, largest: number, next: number) => void;

export const guillotine: Construction = {
  succeeds: (n, container) => cutRows(n, container, () => {}),
  build(n: number, container: Size): Layout {
    const squares: Square[] = [];
    const cuts: Cut[] = [];
    cutRows(n, container, (remainder, largest, next) => {
      const cutsInRow = largest - next - 1;
      // The piece that holds `side` and the rest of its row. Its own cut comes after `skipped` more cuts.
      const restOfRow = (side: number, skipped: number): Piece =>
        side > next + 1 ? { cut: cuts.length + skipped } : { square: side - 1 };
      if (next > 0) {
        const above = next > 1 ? { cut: cuts.length + 1 + cutsInRow } : { square: 0 };
        const [from, to] = [remainder.pointAt(0, largest), remainder.pointAt(remainder.length, largest)];
        cuts.push(cutBetween(from, to, restOfRow(largest, 1), above));
      }
      // Nothing is cut off the last row, so its cuts run on to the wall.
      const thickness = next > 0 ? largest : remainder.depth;
      for (let side = largest, along = 0; side > next; along += side--) {
        squares.push(remainder.squareAt(along, 0, side));
        if (side === next + 1) break;
        const [from, to] = [remainder.pointAt(along + side, 0), remainder.pointAt(along + side, thickness)];
        cuts.push(cutBetween(from, to, { square: side - 1 }, restOfRow(side - 1, 1)));
      }
    });
    return { container, squares, cuts };
  },
};

function cutRows(n: number, container: Size, visit: RowVisitor): boolean {
  const remainder = new Remainder(container);
  let largest = n;
  while (largest > 0) {
    // A phase packs the larger half of the squares that are left.
    const half = largest / 2;
    remainder.spanShorterSide();
    while (largest > half) {
      if (largest > Math.min(remainder.length, remainder.depth)) return false;
      const next = sideAfterRow(largest, remainder.length);
      visit(remainder, largest, next);
      remainder.removeSlice(largest);
      largest = next;
    }
  }
  return true;
}

function cutBetween(from: Position, to: Position, low: Piece, high: Piece): Cut {
  return { x1: from.x, y1: from.y, x2: to.x, y2: to.y, low, high };
}
