import { type Position, type Size, type Square, toleranceFor } from '@squarena/core';

/** Where a square may go. A dynamic container has `bounds` without end. */
export interface Field {
  readonly squares: readonly Square[];
  readonly bounds: Size;
  /** The container's longer side, which sets the tolerance. */
  readonly scale: number;
}

interface Span {
  readonly from: number;
  readonly to: number;
}

/**
 * The legal position nearest to `wanted`, or null when there is none. Walls and edges attract: on each axis, one
 * within `magnet` counts as nearer than staying put.
 */
export function snap(field: Field, side: number, wanted: Position, magnet: number): Position | null {
  const distance = (value: number, target: number): number => (value === target ? magnet : Math.abs(value - target));
  const byDistance =
    (target: number) =>
    (a: number, b: number): number =>
      distance(a, target) - distance(b, target);
  const lefts = [wanted.x, ...stopsOf(field, side, 'x')].sort(byDistance(wanted.x));
  const bottoms = [wanted.y, ...stopsOf(field, side, 'y')].sort(byDistance(wanted.y));
  const upwards = field.squares.toSorted((a, b) => a.y - b.y);
  let best: Position | null = null;
  let bestDistance = Infinity;
  for (const x of lefts) {
    if (distance(x, wanted.x) >= bestDistance) break;
    const spans = freeSpans({ ...field, squares: upwards }, side, x);
    const y = bottoms.find((bottom) => spans.some(({ from, to }) => bottom >= from && bottom <= to));
    if (y === undefined) continue;
    const total = Math.hypot(distance(x, wanted.x), distance(y, wanted.y));
    if (total >= bestDistance) continue;
    best = { x, y };
    bestDistance = total;
  }
  return best;
}

/** The coordinates, in order, at which a square touches or lines up with a wall or another square. */
export function stopsOf({ squares, bounds, scale }: Field, side: number, axis: 'x' | 'y'): number[] {
  const last = (axis === 'x' ? bounds.width : bounds.height) - side;
  const edges = squares.flatMap((square) => [square[axis], square[axis] + square.side]);
  const slack = toleranceFor(scale) / 2;
  return [...new Set([0, last, ...edges, ...edges.map((edge) => edge - side)])]
    .filter((stop) => stop >= 0 && stop <= last + slack && Number.isFinite(stop))
    .sort((a, b) => a - b);
}

/** The heights at which a square fits at `x`. The squares must be sorted upwards. */
function freeSpans({ squares, bounds, scale }: Field, side: number, x: number): Span[] {
  const slack = toleranceFor(scale) / 2;
  if (x < 0 || x + side > bounds.width + slack) return [];
  const spans: Span[] = [];
  let from = 0;
  for (const square of squares) {
    if (square.x + square.side - x <= slack || x + side - square.x <= slack) continue;
    if (square.y - side + slack >= from) spans.push({ from, to: square.y - side + slack });
    from = Math.max(from, square.y + square.side - slack);
  }
  return [...spans, { from, to: bounds.height - side + slack }];
}
