import { type Layout, overlaps, type Size, type Square } from '@squarena/core';
import { FreeSpace } from '@squarena/online';
import type { Scene } from '../board/scene.ts';

/** The largest square that a fixed container still holds. */
export function findLargestHole({ container, squares }: Layout): Square | null {
  const [hole] = FreeSpace.around(container, squares).largestHoles(1);
  return hole ? { x: hole.left, y: hole.bottom, side: hole.capacity } : null;
}

/** A square that was not placed, held over the largest hole. */
export function holdOverHole(layout: Layout, side: number): Scene['blocked'] {
  const hole = findLargestHole(layout);
  if (!hole) return null;
  const { width, height } = layout.container as Size;
  const square = {
    x: Math.max(0, Math.min(hole.x, width - side)),
    y: Math.max(0, Math.min(hole.y, height - side)),
    side,
  };
  return {
    square,
    by: layout.squares.filter((other) => overlaps(other, square, 1e-12 * side)),
    excess: side - hole.side,
  };
}
