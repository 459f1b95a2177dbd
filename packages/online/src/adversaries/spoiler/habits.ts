// What people and simple bots do: keep near one corner of the box, in some sense of "near".
import type { Position } from '@squarena/core';
import type { FreeSpace } from '@squarena/space';

export interface Habit {
  readonly isFromRight: boolean;
  readonly isFromTop: boolean;
  /** The cost of a position at these distances from the habit's corner. The habit takes the cheapest position. */
  cost(across: number, up: number): number;
}

/** The shapes that a habit fills: a quarter circle and a triangle (each also stretched), a square block, and rows. */
const SHAPES: readonly Habit['cost'][] = [
  .../* @__PURE__ */ [1, 1.2, 1.4, 1.7, 2].flatMap((stretch): Habit['cost'][] => [
    (a, b) => Math.sqrt(a * a + (stretch * b) ** 2),
    (a, b) => a + stretch * b,
  ]),
  (a, b) => Math.max(a, b) + 1e-3 * Math.min(a, b),
  (a, b) => b + 1e-3 * a,
];
const TIE_BREAK = 1e-10;

/** Each shape from each corner, and its mirror image in the diagonal, which settles ties the other way. */
export const HABITS: readonly Habit[] = /* @__PURE__ */ [0, 1, 2, 3].flatMap((corner) =>
  SHAPES.flatMap((shape) =>
    [(a: number, b: number) => shape(a, b) + TIE_BREAK * a, (a: number, b: number) => shape(b, a) + TIE_BREAK * b].map(
      (cost) => ({ isFromRight: corner % 2 === 1, isFromTop: corner > 1, cost }),
    ),
  ),
);

/** Where a habit puts a square in the unit square. */
export function followHabit({ isFromRight, isFromTop, cost }: Habit, space: FreeSpace, side: number): Position | null {
  let best: Position | null = null;
  let least = Infinity;
  for (const hole of space.index.list(side - space.slack)) {
    const { left, bottom, right, top } = space.describe(hole);
    const holeCost = cost(isFromRight ? 1 - right : left, isFromTop ? 1 - top : bottom);
    if (holeCost >= least) continue;
    least = holeCost;
    best = { x: isFromRight ? right - side : left, y: isFromTop ? top - side : bottom };
  }
  return best;
}
