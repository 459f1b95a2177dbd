import type { GridPosition, Square } from '@squarena/core';

/** One of the eight turns and mirror images of a board, numbered from 0, which changes nothing. */
export function reflect({ x, y, side }: Square, container: number, symmetry: number): Square {
  const across = symmetry & 1 ? container - side - x : x;
  const up = symmetry & 2 ? container - side - y : y;
  return symmetry & 4 ? { x: up, y: across, side } : { x: across, y: up, side };
}

/** The same text for a position, its turns and its mirror images. */
export function describePosition({ container, sides, squares = [] }: GridPosition): string {
  const images = Array.from({ length: 8 }, (_, symmetry) =>
    squares
      .map((square) => JSON.stringify(reflect(square, container, symmetry)))
      .sort()
      .join(),
  );
  return `${container} ${sides} ${images.sort()[0]}`;
}
