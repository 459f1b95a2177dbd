import { freeSpans, type Position, type Size, type Square, toleranceFor } from '@squarena/core';

/** Where a square may go. A dynamic container has `bounds` without end. */
export interface Field {
  readonly squares: readonly Square[];
  readonly bounds: Size;
  /** The container's longer side, which sets the tolerance. */
  readonly scale: number;
}

/** A hop sideways counts this much more than one straight ahead. */
const SWERVE_COST = 4;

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
    const y = firstFree({ ...field, squares: upwards }, side, x, bottoms);
    if (y === undefined) continue;
    const total = Math.hypot(distance(x, wanted.x), distance(y, wanted.y));
    if (total >= bestDistance) continue;
    best = { x, y };
    bestDistance = total;
  }
  return best;
}

/** The coordinates, in order, at which a square touches or lines up with a wall or another square. */
function stopsOf({ squares, bounds, scale }: Field, side: number, axis: 'x' | 'y'): number[] {
  const last = (axis === 'x' ? bounds.width : bounds.height) - side;
  const edges = squares.flatMap((square) => [square[axis], square[axis] + square.side]);
  const slack = toleranceFor(scale) / 2;
  return [...new Set([0, last, ...edges, ...edges.map((edge) => edge - side)])]
    .filter((stop) => stop >= 0 && stop <= last + slack && Number.isFinite(stop))
    .sort((a, b) => a - b);
}

/** The first of `bottoms` at which a square fits at `x`. The field's squares must be sorted upwards. */
function firstFree(
  { squares, bounds, scale }: Field,
  side: number,
  x: number,
  bottoms: readonly number[],
): number | undefined {
  const spans = freeSpans(squares, bounds, side, x, toleranceFor(scale) / 2);
  return spans.length === 0 ? undefined : bottoms.find((y) => spans.some(({ from, to }) => y >= from && y <= to));
}

/** For the arrow keys: the nearest legal stop beyond `from` along an axis, straight ahead if possible. */
export function hop(field: Field, side: number, from: Position, axis: 'x' | 'y', direction: 1 | -1): Position | null {
  if (axis === 'y') {
    const { squares, bounds, scale } = field;
    const turned = { squares: squares.map(mirrored), bounds: { width: bounds.height, height: bounds.width }, scale };
    const found = hop(turned, side, mirrored(from), 'x', direction);
    return found && mirrored(found);
  }
  const upwards = { ...field, squares: field.squares.toSorted((a, b) => a.y - b.y) };
  const bottoms = [from.y, ...stopsOf(field, side, 'y')].sort((a, b) => Math.abs(a - from.y) - Math.abs(b - from.y));
  let best: Position | null = null;
  let bestDistance = Infinity;
  for (const x of stopsOf(field, side, 'x')) {
    if ((x - from.x) * direction <= toleranceFor(field.scale)) continue;
    const y = firstFree(upwards, side, x, bottoms);
    const distance = y === undefined ? Infinity : Math.abs(x - from.x) + SWERVE_COST * Math.abs(y - from.y);
    if (distance >= bestDistance) continue;
    best = { x, y: y! };
    bestDistance = distance;
  }
  return best;
}

function mirrored<Thing extends Position>(thing: Thing): Thing {
  return { ...thing, x: thing.y, y: thing.x };
}
