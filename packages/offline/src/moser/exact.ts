/*
 * Branch and bound for a handful of squares, after S. Martello, D. Pisinger and D. Vigo, "The Three-Dimensional Bin
 * Packing Problem" (2000). Any packing can be pushed left and down, and then built in an order in which each square
 * sits in a corner of the staircase that covers the earlier ones. So trying every square in every corner misses none.
 */
import type { LenientRuler, Size } from '@squarena/core';
import { Layout } from './layout.ts';

const MOST_SQUARES = 12;
/** About a second. */
const MOST_NODES = 400_000;
/** Costs closer than this differ only by rounding. */
const ROUNDING = 1e-11;

/** Its corners as x, y, x, y, …, from the top left down to the bottom right. */
type Staircase = readonly number[];

export interface ExactResult {
  readonly layout: Layout;
  /** Whether the search was complete, so that no layout is better. */
  readonly isOptimal: boolean;
}

interface Goal {
  /** What is to be least. */
  cost(stairs: Staircase, left: readonly number[]): number;
  /** At most the cost of any way to go on with the sides that are `left`, largest first. */
  bound(stairs: Staircase, left: readonly number[]): number;
  allows(right: number, top: number): boolean;
}

const sumAreas = (sides: readonly number[]): number => sides.reduce((area, side) => area + side * side, 0);

/** Encloses all squares at the least cost, which grows with the width and the height, and is at least their product. */
export function encloseExactly(known: Layout, costOf: (width: number, height: number) => number): ExactResult {
  return search(known, costOf(known.width, known.height), {
    allows: () => true,
    cost: (stairs, left) => (left.length > 0 ? Infinity : costOf(stairs.at(-2)!, stairs[1]!)),
    bound(stairs, left) {
      let [covered, withLargest] = [0, Infinity];
      for (let at = 0; at < stairs.length; at += 2) {
        if (at > 0) covered += (stairs[at]! - stairs[at - 2]!) * stairs[at - 1]!;
        const [width, height] = [
          Math.max(stairs.at(-2)!, stairs[at]! + left[0]!),
          Math.max(stairs[1]!, stairs[at + 1]! + left[0]!),
        ];
        withLargest = Math.min(withLargest, costOf(width, height));
      }
      return Math.max(withLargest, covered + sumAreas(left));
    },
  });
}

/** Leaves the least area of squares out of a container. */
export function fillExactly(known: Layout, { width, height }: Size, ruler: LenientRuler): ExactResult {
  const allows = (right: number, top: number): boolean => ruler.holds(width, right) && ruler.holds(height, top);
  return search(known, sumAreas([...known.sides].filter((_, rank) => Number.isNaN(known.xs[rank]))), {
    allows,
    cost: (_stairs, left) => sumAreas(left),
    bound(stairs, left) {
      let [room, ceiling, largest] = [0, height, 0];
      for (let at = 0; at < stairs.length; at += 2) {
        const [x, y] = [stairs[at]!, stairs[at + 1]!];
        if (!allows(x + left.at(-1)!, y + left.at(-1)!)) continue;
        room += (width - x) * (ceiling - y);
        ceiling = y;
        largest = Math.max(largest, Math.min(width - x, height - y));
      }
      return Math.max(sumAreas(left) - room, sumAreas(left.filter((side) => !ruler.holds(largest, side))));
    },
  });
}

function search(known: Layout, knownCost: number, goal: Goal): ExactResult {
  const { sides } = known;
  if (sides.length > MOST_SQUARES) return { layout: known, isOptimal: knownCost === 0 };
  let [layout, leastCost] = [known, knownCost];
  const margin = ROUNDING * sumAreas([...sides]);
  const seen = new Set<string>();
  const path: [rank: number, x: number, y: number][] = [];

  function visit(stairs: Staircase, ranks: readonly number[]): void {
    const left = ranks.map((rank) => sides[rank]!);
    const cost = goal.cost(stairs, left);
    if (cost < leastCost - margin) {
      [layout, leastCost] = [new Layout(sides), cost];
      for (const place of path) layout.put(...place);
    }
    if (left.length === 0 || seen.size >= MOST_NODES || goal.bound(stairs, left) >= leastCost - margin) return;
    if (seen.size === seen.add(`${ranks} ${stairs}`).size) return;
    for (const [at, side] of left.entries()) {
      if (side === left[at - 1]) continue;
      const rest = ranks.toSpliced(at, 1);
      for (let corner = 0; corner < stairs.length; corner += 2) {
        const [x, y] = [stairs[corner]!, stairs[corner + 1]!];
        if (!goal.allows(x + side, y + side)) continue;
        path.push([ranks[at]!, x, y]);
        visit(cover(stairs, x + side, y + side), rest);
        path.pop();
      }
    }
  }

  visit([0, 0], [...sides.keys()]);
  return { layout, isOptimal: seen.size < MOST_NODES };
}

/** The staircase that also covers all that is left of and below a point. */
function cover(stairs: Staircase, right: number, top: number): Staircase {
  const next: number[] = [];
  let at = 0;
  for (; stairs[at + 1]! >= top; at += 2) next.push(stairs[at]!, stairs[at + 1]!);
  if (next.at(-1) !== top) next.push(stairs[at]!, top);
  while (stairs[at + 2]! <= right) at += 2;
  next.push(right, stairs[at + 1]!);
  for (at += 2; at < stairs.length; at++) next.push(stairs[at]!);
  return next;
}
