import type { Size, Square } from '@squarena/core';
import { areaBound } from './area-bound.ts';
import { type Layout, type Problem, squareOf } from './layout.ts';

/** A linear-time recipe for the squares 1..n in a given rectangle. */
export interface Construction {
  /** Whether the recipe succeeds, without the cost of keeping its squares. */
  succeeds(n: number, container: Size): boolean;
  /** Builds the layout. Call it only where `succeeds` is true. */
  build(n: number, container: Size): Layout;
}

/**
 * Makes a construction from `lay`, which returns whether it succeeded. If it is given `squares`, it adds its squares
 * there.
 */
export function constructionOf(lay: (n: number, container: Size, squares?: Square[]) => boolean): Construction {
  return {
    succeeds: lay,
    build(n: number, container: Size): Layout {
      const squares: Square[] = [];
      lay(n, container, squares);
      return { container, squares };
    },
  };
}

/** After the bisection, the scan of single sides may lay this many squares in total. */
const SCAN_EFFORT = 4_000_000;

/**
 * The construction in the best square that we find for it. Success is not monotone in the side, so a bisection is
 * followed by a scan: of every better side up to n ≈ 3,000, and of the nearest ones above that.
 */
export function inBestSquare(construction: Construction, problem: Problem, n: number): Layout {
  const succeeds = (side: number): boolean => construction.succeeds(n, squareOf(side));
  const step = problem === 'pack' ? -1 : 1;
  const impossible = areaBound(problem, n) + step;
  // Both papers' theorems make this side succeed.
  let good = problem === 'pack' ? impossible + 2 * n : Math.max(n, impossible - 1 - 2 * n);
  let bad = impossible;
  while (Math.abs(good - bad) > 1) {
    const middle = Math.floor((good + bad) / 2);
    if (succeeds(middle)) good = middle;
    else bad = middle;
  }
  for (let side = bad, effort = 0; side !== impossible && effort < SCAN_EFFORT; side += step, effort += n) {
    if (succeeds(side)) good = side;
  }
  return construction.build(n, squareOf(good));
}
