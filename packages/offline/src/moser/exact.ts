/*
 * Branch and bound for a handful of squares, after S. Martello, D. Pisinger and D. Vigo, "The Three-Dimensional Bin
 * Packing Problem" (2000). Any packing can be pushed left and down, and then built in an order in which each square
 * sits in a corner of the staircase that covers the earlier ones. So trying every square in every corner misses none.
 */
import type { LenientRuler, Size } from '@squarena/core';
import { Layout, ROUNDING } from './layout.ts';

const MOST_SQUARES = 10;
/** This many visits take under a second. */
const MOST_VISITS = 5_000_000;

export interface ExactResult {
  readonly layout: Layout;
  /** Whether the search was complete, so that no layout is better. */
  readonly isOptimal: boolean;
}

/** The squares placed so far, as far as the rest of the search needs to know. */
class Staircase {
  /** Its corners as x, y, x, y, …, from the top left down to the bottom right. */
  readonly corners = new Float64Array(2 * MOST_SQUARES + 4);
  end = 2;

  get width(): number {
    return this.corners[this.end - 2]!;
  }

  get height(): number {
    return this.corners[1]!;
  }

  /** Copies another staircase, and extends it to cover all that is left of and below the point (`right`, `top`). */
  extend({ corners: from, end: fromEnd }: Staircase, right: number, top: number): void {
    const { corners } = this;
    let end = 0;
    for (; from[end + 1]! >= top; end += 2) {
      corners[end] = from[end]!;
      corners[end + 1] = from[end + 1]!;
    }
    let at = end;
    if (end === 0 || corners[end - 1] !== top) {
      corners[end++] = from[at]!;
      corners[end++] = top;
    }
    while (at + 2 < fromEnd && from[at + 2]! <= right) at += 2;
    corners[end++] = right;
    corners[end++] = from[at + 1]!;
    for (at += 2; at < fromEnd; at++) corners[end++] = from[at]!;
    this.end = end;
  }
}

/** The squares that are left: a bit for each rank. */
type Rest = number;

interface Goal {
  /** The value to minimise. */
  cost(stairs: Staircase, rest: Rest): number;
  /** Whether some way to go on might cost less than `limit`. */
  mayImprove(stairs: Staircase, rest: Rest, limit: number): boolean;
  allows(right: number, top: number): boolean;
}

const largestOf = (rest: Rest): number => 31 - Math.clz32(rest & -rest);
const dropLargest = (rest: Rest): Rest => rest & (rest - 1);
const smallestOf = (rest: Rest): number => 31 - Math.clz32(rest);

/** The area of each `Rest`. */
function tabulateAreas(sides: Float64Array): Float64Array {
  const areas = new Float64Array(2 ** sides.length);
  for (let rest = 1; rest < areas.length; rest++)
    areas[rest] = areas[dropLargest(rest)]! + sides[largestOf(rest)]! ** 2;
  return areas;
}

/** Encloses all squares at the least cost, which grows with the width and the height, and is at least their product. */
export function encloseExactly(known: Layout, costOf: (width: number, height: number) => number): ExactResult {
  const { sides } = known;
  if (sides.length > MOST_SQUARES) return { layout: known, isOptimal: false };
  const areas = tabulateAreas(sides);
  return search(known, costOf(known.width, known.height), {
    allows: () => true,
    cost: ({ width, height }, rest) => (rest === 0 ? costOf(width, height) : Infinity),
    mayImprove({ corners, end, width, height }, rest, limit) {
      const largest = sides[largestOf(rest)]!;
      let covered = 0;
      let holdsLargest = false;
      for (let at = 0; at < end; at += 2) {
        if (at > 0) covered += (corners[at]! - corners[at - 2]!) * corners[at - 1]!;
        holdsLargest ||=
          costOf(Math.max(width, corners[at]! + largest), Math.max(height, corners[at + 1]! + largest)) < limit;
      }
      return holdsLargest && covered + areas[rest]! < limit;
    },
  });
}

/** Leaves the least area of squares out of a container. */
export function fillExactly(known: Layout, { width, height }: Size, { slack }: LenientRuler): ExactResult {
  const { sides, xs } = known;
  if (sides.length > MOST_SQUARES) return { layout: known, isOptimal: false };
  const areas = tabulateAreas(sides);
  const leftOut = xs.reduce((rest, x, rank) => rest + (Number.isNaN(x) ? 1 << rank : 0), 0);
  return search(known, areas[leftOut]!, {
    allows: (right, top) => right <= width + slack && top <= height + slack,
    cost: (_stairs, rest) => areas[rest]!,
    mayImprove({ corners, end }, rest, limit) {
      const smallest = sides[smallestOf(rest)]!;
      let room = 0;
      let capacity = 0;
      for (let at = 0, ceiling = height; at < end; at += 2) {
        const fits = Math.min(width - corners[at]!, height - corners[at + 1]!) + slack;
        if (fits < smallest) continue;
        room += (width - corners[at]!) * (ceiling - corners[at + 1]!);
        ceiling = corners[at + 1]!;
        capacity = Math.max(capacity, fits);
      }
      let fitting = rest;
      while (fitting !== 0 && sides[largestOf(fitting)]! > capacity) fitting = dropLargest(fitting);
      return areas[rest]! - Math.min(room, areas[fitting]!) < limit;
    },
  });
}

function search(known: Layout, knownCost: number, goal: Goal): ExactResult {
  const { sides } = known;
  const margin = ROUNDING * (sides[0] ?? 0) ** 2;
  const stairs = Array.from({ length: sides.length + 1 }, () => new Staircase());
  const current = new Layout(sides);
  let [layout, limit, visits] = [known, knownCost - margin, 0];

  /** `last` is the rank of the square before, and `lastX` and `lastY` were its corner. */
  function visit(depth: number, rest: Rest, last: number, lastX: number, lastY: number): void {
    const here = stairs[depth]!;
    if (goal.cost(here, rest) < limit) {
      [layout, limit] = [new Layout(sides), goal.cost(here, rest) - margin];
      for (const rank of sides.keys())
        if (!(rest & (1 << rank))) layout.put(rank, current.xs[rank]!, current.ys[rank]!);
    }
    if (rest === 0 || ++visits > MOST_VISITS || !goal.mayImprove(here, rest, limit)) return;
    for (let ranks = rest, tried = 0; ranks !== 0; ranks = dropLargest(ranks)) {
      const rank = largestOf(ranks);
      const side = sides[rank]!;
      if (side === tried) continue;
      tried = side;
      for (let at = 0; at < here.end; at += 2) {
        const x = here.corners[at]!;
        const y = here.corners[at + 1]!;
        // If neither of two squares reaches the other's corner, their order does not matter. Only the order from the
        // bottom right up is tried.
        const couldSwap = last >= 0 && x > lastX + sides[last]! && y + side < lastY;
        if (couldSwap || !goal.allows(x + side, y + side)) continue;
        current.xs[rank] = x;
        current.ys[rank] = y;
        stairs[depth + 1]!.extend(here, x + side, y + side);
        visit(depth + 1, rest & ~(1 << rank), rank, x, y);
      }
    }
  }

  visit(0, 2 ** sides.length - 1, -1, 0, 0);
  return { layout, isOptimal: visits <= MOST_VISITS };
}
