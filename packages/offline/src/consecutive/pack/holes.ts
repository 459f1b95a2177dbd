import type { Size, Square } from '@squarena/core';

/** Adds each of `sides` in turn to a packing, at the first place where it fits. Null if one fits nowhere. */
export function fillHoles(container: Size, packed: readonly Square[], sides: readonly number[]): Square[] | null {
  const squares = [...packed];
  for (const side of sides) {
    const square = findHole(container, squares, side);
    if (!square) return null;
    squares.push(square);
  }
  return squares;
}

function findHole({ width, height }: Size, squares: readonly Square[], side: number): Square | null {
  const upwards = squares.toSorted((a, b) => a.y - b.y);
  // A square in a hole can slide left until it meets the wall or another square.
  for (const x of new Set([0, ...squares.map((square) => square.x + square.side)])) {
    if (x + side > width) continue;
    let y = 0;
    for (const other of upwards) {
      if (other.y >= y + side) break;
      if (other.x < x + side && x < other.x + other.side) y = Math.max(y, other.y + other.side);
    }
    if (y + side <= height) return { x, y, side };
  }
  return null;
}
