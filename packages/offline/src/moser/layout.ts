import type { Size } from '@squarena/core';

/** Layouts whose costs are closer than this differ only by rounding. */
export const ROUNDING = 1e-11;

/** The positions of a list's squares, by rank, and the least rectangle at the origin that holds them. */
export class Layout implements Size {
  width = 0;
  height = 0;
  /** NaN for a square that has no position. */
  readonly xs: Float64Array;
  readonly ys: Float64Array;

  constructor(readonly sides: Float64Array) {
    this.xs = new Float64Array(sides.length).fill(Number.NaN);
    this.ys = this.xs.slice();
  }

  put(rank: number, x: number, y: number): void {
    this.xs[rank] = x;
    this.ys[rank] = y;
    this.width = Math.max(this.width, x + this.sides[rank]!);
    this.height = Math.max(this.height, y + this.sides[rank]!);
  }

  /** The mirror image in the diagonal. */
  transposed(): Layout {
    const mirrored = new Layout(this.sides);
    for (const [rank, x] of this.xs.entries()) mirrored.put(rank, this.ys[rank]!, x);
    return mirrored;
  }
}
