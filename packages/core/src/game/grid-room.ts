// How much room a grid has left. Squares on it may lie off the grid.
import type { Position, Size, Square } from '../geometry.ts';
import { type Layout, LegalPositions } from '../legal-positions.ts';

/** Every whole position for a side, from the lowest row up and from left to right. */
export function listGridPositions(layout: Layout, side: number): Position[] {
  const turned = new LegalPositions(layout, side).mirrored();
  const stops = Array.from({ length: Math.max(0, (layout.container as Size).width - side + 1) }, (_, at) => at);
  return stops.flatMap((y) => turned.allAt(y, stops).map((x) => ({ x, y })));
}

/** A largest square of whole side that still fits. On a full board its side is 0. */
export function findLargestFit(layout: Layout): Square {
  let largest = { x: 0, y: 0, side: 0 };
  for (;;) {
    const [corner] = new LegalPositions(layout, largest.side + 1).corners();
    if (!corner) return largest;
    largest = { ...corner, side: largest.side + 1 };
  }
}

/** The share of a square's outline that touches a wall or one of the layout's squares. */
export function measureSnugness({ container, squares }: Layout, square: Square): number {
  const { side } = square;
  const contact = (along: 'x' | 'y', across: 'x' | 'y'): number => {
    const [near, far] = [square[across], square[across] + side];
    const walls = [near === 0, far === (container as Size).width].filter(Boolean).length * side;
    const shared = (other: Square): number =>
      Math.min(square[along] + side, other[along] + other.side) - Math.max(square[along], other[along]);
    return squares
      .filter((other) => other[across] === far || other[across] + other.side === near)
      .reduce((length, other) => length + Math.max(0, shared(other)), walls);
  };
  return (contact('x', 'y') + contact('y', 'x')) / (4 * side);
}
