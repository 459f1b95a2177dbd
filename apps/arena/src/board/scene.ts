import type { Line, NumberedRectangle, PlacedSquare, Position, Rectangle, Region, Size, Square } from '@squarena/core';

export type Shape = Square | Rectangle;

/** All that a board shows. Pages make scenes; only the board draws. */
export interface Scene {
  readonly container: Size;
  /** What the camera keeps in view, from the origin. Default: the container. */
  readonly frame?: Size;
  readonly squares: readonly (PlacedSquare | NumberedRectangle)[];
  /** How many of `squares` to show. Default: all. */
  readonly count?: number;
  /** The length that size classes, and so colours, are measured in. */
  readonly unit: number;
  /** Squares are translucent, so that what is covered twice shows. */
  readonly isCover?: boolean;
  readonly regions?: readonly Region[];
  readonly cuts?: readonly Line[];
  readonly ghost?: Square | null;
  /** Whether the ghost would lose the game where it is. */
  readonly isGhostFatal?: boolean;
  /** A dynamic container, whose two walls go on without end. */
  readonly isGrowing?: boolean;
  /** A dynamic container's side as it would be with the ghost in it. */
  readonly grownSide?: number;
  /** Where a square cannot go, and the squares in its way. */
  readonly blocked?: {
    readonly square: Square;
    readonly by: readonly Square[];
    /** By how much its side exceeds the largest hole's. */
    readonly excess?: number;
  } | null;
  readonly highlight?: Shape | null;
}

export function squareFrame(side: number): Size {
  return { width: side, height: side };
}

/** The topmost of the shown squares that holds `point`. */
export function squareAt(
  { squares, count = squares.length }: Scene,
  { x, y }: Position,
): Scene['squares'][number] | null {
  for (let at = count - 1; at >= 0; at--) {
    const shape = squares[at]!;
    if (x < shape.x || y < shape.y) continue;
    if (
      'side' in shape
        ? x < shape.x + shape.side && y < shape.y + shape.side
        : x < shape.x + shape.width && y < shape.y + shape.height
    )
      return shape;
  }
  return null;
}
