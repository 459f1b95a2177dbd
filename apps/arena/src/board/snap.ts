import { type Layout, LegalPositions, type Position } from '@squarena/core';

/** A hop sideways counts this much more than one straight ahead. */
const SWERVE_COST = 4;

/** Where the square in a player's hand may rest. Half the tolerance leaves room for rounding on the way. */
export function findPositions(layout: Layout, side: number): LegalPositions {
  return new LegalPositions(layout, side, 1 / 2);
}

/**
 * The legal position nearest to `wanted`, or null when there is none. Walls and edges attract: on each axis, one
 * within `magnet` counts as nearer than staying put.
 */
export function snap(positions: LegalPositions, wanted: Position, magnet: number): Position | null {
  const distance = (value: number, target: number): number => (value === target ? magnet : Math.abs(value - target));
  const nearestFirst = (axis: 'x' | 'y'): number[] =>
    [wanted[axis], ...positions.stops(axis)].sort((a, b) => distance(a, wanted[axis]) - distance(b, wanted[axis]));
  const bottoms = nearestFirst('y');
  let best: Position | null = null;
  let bestDistance = Infinity;
  for (const x of nearestFirst('x')) {
    if (distance(x, wanted.x) >= bestDistance) break;
    const y = positions.allAt(x, bottoms)[0];
    if (y === undefined) continue;
    const total = Math.hypot(distance(x, wanted.x), distance(y, wanted.y));
    if (total >= bestDistance) continue;
    best = { x, y };
    bestDistance = total;
  }
  return best;
}

/** For the arrow keys: the nearest legal stop beyond `from` along an axis, straight ahead if possible. */
export function hop(positions: LegalPositions, from: Position, axis: 'x' | 'y', direction: 1 | -1): Position | null {
  if (axis === 'y') {
    const found = hop(positions.mirrored(), { x: from.y, y: from.x }, 'x', direction);
    return found && { x: found.y, y: found.x };
  }
  const bottoms = [from.y, ...positions.stops('y')].sort((a, b) => Math.abs(a - from.y) - Math.abs(b - from.y));
  let best: Position | null = null;
  let bestDistance = Infinity;
  for (const x of positions.stops('x')) {
    if ((x - from.x) * direction <= 2 * positions.slack) continue;
    const y = positions.allAt(x, bottoms)[0];
    const distance = y === undefined ? Infinity : Math.abs(x - from.x) + SWERVE_COST * Math.abs(y - from.y);
    if (distance >= bestDistance) continue;
    best = { x, y: y! };
    bestDistance = distance;
  }
  return best;
}
