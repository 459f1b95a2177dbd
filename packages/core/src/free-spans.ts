import { longerSideOf, type Size, type Square, toleranceFor } from './geometry.ts';

export interface Span {
  readonly from: number;
  readonly to: number;
}

/**
 * The ranges of y in which a square fits at `x`, if it may cut in by `slack`. The squares must be sorted by y.
 * One scan with no index, so its cost is the same however the free space is broken up.
 */
export function freeSpans(upwards: readonly Square[], bounds: Size, side: number, x: number, slack: number): Span[] {
  if (x < 0 || x + side > bounds.width + slack) return [];
  const spans: Span[] = [];
  let from = 0;
  const closeAt = (ceiling: number): void => {
    if (ceiling - side + slack >= from) spans.push({ from, to: ceiling - side + slack });
  };
  for (const square of upwards) {
    if (square.x + square.side - x <= slack || x + side - square.x <= slack) continue;
    closeAt(square.y);
    from = Math.max(from, square.y + square.side - slack);
  }
  closeAt(bounds.height);
  return spans;
}

/** Whether a square has any legal position. Any such position can be pushed left to a wall or a right edge. */
export function hasRoomFor(side: number, container: Size, squares: readonly Square[]): boolean {
  const upwards = squares.toSorted((a, b) => a.y - b.y);
  const tolerance = toleranceFor(longerSideOf(container));
  return [0, ...squares.map((square) => square.x + square.side)].some(
    (x) => freeSpans(upwards, container, side, x, tolerance).length > 0,
  );
}
