import type { GridPosition, Square } from '@squarena/core';

/** One of the eight turns and mirror images of a board, numbered from 0, which changes nothing. */
export function reflect({ x, y, side }: Square, container: number, symmetry: number): Square {
  const across = symmetry & 1 ? container - side - x : x;
  const up = symmetry & 2 ? container - side - y : y;
  return symmetry & 4 ? { x: up, y: across, side } : { x: across, y: up, side };
}

/** A board's squares in each of its eight turns and mirror images. */
export function listImages({ container, squares = [] }: GridPosition): Square[][] {
  return Array.from({ length: 8 }, (_, symmetry) => squares.map((square) => reflect(square, container, symmetry)));
}

/** The same text for a position, its turns and its mirror images. */
export function describePosition(position: GridPosition): string {
  const images = listImages(position).map((squares) =>
    squares
      .map((square) => JSON.stringify(square))
      .sort()
      .join(),
  );
  return `${position.container} ${position.sides} ${images.sort()[0]}`;
}
