import type { LenientRuler, Rectangle } from '@squarena/core';
import { glueShelves } from './glue.ts';
import { Layout } from './layout.ts';
import { Whitespace } from './whitespace.ts';

/** The whitespace takes time quadratic in its number of squares, so only this many go into it one by one. */
const MAX_LARGE_SQUARES = 1000;
const MAX_GAPS = 500;
/** These two costs are in units of `Whitespace.work`. */
const GLUED_SQUARE_WORK = 200;
const LAYOUT_WORK = 200;

/**
 * Packs into a strip of a given height that is open to the right. Each large square takes its lexicographically
 * least position (Lemma 2.8). The small ones go into the largest gaps, and into a rectangle glued on (Lemma 2.13).
 */
export class StripPacker {
  /** The ranks of the large squares, largest first. */
  readonly sortedOrder: readonly number[];
  private readonly whitespace: Whitespace;
  private ownWork = 0;

  constructor(
    readonly sides: Float64Array,
    readonly ruler: LenientRuler,
  ) {
    this.sortedOrder = Array.from({ length: Math.min(sides.length, MAX_LARGE_SQUARES) }, (_, rank) => rank);
    this.whitespace = new Whitespace(sides.at(-1) ?? 0, ruler.slack);
  }

  get work(): number {
    return this.whitespace.work + this.ownWork;
  }

  /** `height` must hold the largest square, and `order` is a permutation of `sortedOrder`. */
  pack(height: number, order: readonly number[]): Layout {
    const { sides, whitespace } = this;
    const layout = new Layout(sides);
    whitespace.clear({ width: Infinity, height });
    for (const rank of order) {
      const side = sides[rank]!;
      const { x, y } = whitespace.takeLeast(side)!;
      layout.put(rank, x, y);
    }
    if (order.length < sides.length) glueShelves(layout, order.length, height, this.gapsOf(layout), this.ruler);
    this.ownWork += LAYOUT_WORK + GLUED_SQUARE_WORK * (sides.length - order.length);
    return layout;
  }

  private gapsOf({ width }: Layout): Rectangle[] {
    this.whitespace.occupy(width, 0, Infinity, Infinity);
    const gaps: Rectangle[] = [];
    while (gaps.length < MAX_GAPS) {
      const gap = this.whitespace.takeLargest();
      if (!gap) break;
      gaps.push(gap);
    }
    return gaps;
  }
}
