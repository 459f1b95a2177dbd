import { type Square, sumAreas } from '@squarena/core';

/** Any legal packing is a witness, so a search for a tight one may give up. */
const STEPS_PER_SIDE = 300;

/** An offline packing of small whole sides into a small square, of side `least` or more. */
export function packOffline(sides: readonly number[], least: number): { side: number; squares: Square[] } {
  const area = sumAreas(sides);
  for (let side = Math.max(least, boundOffline(sides)); ; side++) {
    const squares = packInto(side, sides, side * side - area);
    if (squares) return { side, squares };
  }
}

/**
 * A lower bound on the side of a square that holds these sides. Of k² + 1 squares, some k + 1 lie in a row or a column.
 */
export function boundOffline(sides: readonly number[]): number {
  const descending = sides.toSorted((a, b) => b - a);
  let bound = Math.ceil(Math.sqrt(sumAreas(sides)));
  for (let k = 0; k * k < sides.length; k++) {
    let row = 0;
    for (let at = k * k - k; at <= k * k; at++) row += descending[at]!;
    bound = Math.max(bound, row);
  }
  return bound;
}

/** Fills the lowest free cell with a square or with waste, and backtracks. */
function packInto(size: number, sides: readonly number[], spare: number): Square[] | null {
  const kinds = [...new Set(sides)].sort((a, b) => b - a);
  const counts = kinds.map((kind) => sides.filter((side) => side === kind).length);
  const heights = new Array<number>(size).fill(0);
  const squares: Square[] = [];
  let steps = 0;

  function raise(from: number, to: number, height: number): void {
    for (let column = from; column < to; column++) heights[column] = height;
  }

  function fill(waste: number): boolean {
    if (squares.length === sides.length) return true;
    let x = 0;
    for (let column = 1; column < size; column++) if (heights[column]! < heights[x]!) x = column;
    const y = heights[x]!;
    if (++steps > STEPS_PER_SIDE || y + kinds[counts.findIndex((count) => count > 0)]! > size) return false;
    let end = x;
    while (end < size && heights[end] === y) end++;
    for (let at = 0; at < kinds.length; at++) {
      const side = kinds[at]!;
      if (counts[at] === 0 || x + side > end) continue;
      counts[at]!--;
      squares.push({ x, y, side });
      raise(x, x + side, y + side);
      if (fill(waste)) return true;
      raise(x, x + side, y);
      squares.pop();
      counts[at]!++;
    }
    const level = Math.min(x > 0 ? heights[x - 1]! : size, end < size ? heights[end]! : size);
    const wasted = waste + (level - y) * (end - x);
    if (wasted > spare) return false;
    raise(x, end, level);
    if (fill(wasted)) return true;
    raise(x, end, y);
    return false;
  }

  return fill(0) ? squares : null;
}
