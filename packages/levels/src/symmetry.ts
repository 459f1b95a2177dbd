import type { GridPosition, Square } from '@squarena/core';

// A symmetry's number is a sum of these bits.
const FLIP_X = 1;
const FLIP_Y = 2;
const SWAP_AXES = 4;

/** Applies one of the eight turns and mirror images of a board. They are numbered from 0, which changes nothing. */
export function reflect({ x, y, side }: Square, container: number, symmetry: number): Square {
  const across = symmetry & FLIP_X ? container - side - x : x;
  const up = symmetry & FLIP_Y ? container - side - y : y;
  return symmetry & SWAP_AXES ? { x: up, y: across, side } : { x: across, y: up, side };
}

/** A board's squares in each of its eight turns and mirror images. */
export function listImages({ container, squares = [] }: GridPosition): Square[][] {
  return Array.from({ length: 8 }, (_, symmetry) => squares.map((square) => reflect(square, container, symmetry)));
}

/** Returns text that is equal for a position, its turns and its mirror images. */
export function describePosition(position: GridPosition): string {
  const images = listImages(position).map((squares) =>
    squares
      .map((square) => JSON.stringify(square))
      .sort()
      .join(),
  );
  return `${position.container} ${position.sides} ${images.sort()[0]}`;
}
