import { checkSide, type Layout, MAX_LENGTH, type Position, type Rectangle, toContainer } from '@squarena/core';
import { FreeSpace } from './free-space.ts';

/** A legal position for a square, in a corner of a hole. */
export interface Candidate extends Position {
  /** The narrowest maximal empty rectangle with this corner. One that has no end measures 1e100 in that direction. */
  readonly hole: Rectangle;
}

/**
 * The corners of the maximal empty rectangles that hold a square, each once, from the bottom up and then from the left.
 * The list is empty only when the square fits nowhere.
 */
export function listCandidates(board: Layout, side: number): Candidate[] {
  const space = FreeSpace.around(toContainer(board.container), board.squares);
  checkSide(side, space.scale);
  return listCandidatesIn(space, side);
}

/** The same list, for a caller that keeps the free space from move to move. */
export function listCandidatesIn(space: FreeSpace, side: number): Candidate[] {
  const { slack } = space;
  const { index } = space;
  // Two holes may share a corner that they work out with different rounding.
  const near = (coordinate: number): number => (slack > 0 ? Math.round(coordinate / slack / 4) : coordinate);
  const corners: Corner[] = [];
  for (const id of index.list(side - slack)) {
    const left = index.left(id);
    const bottom = index.bottom(id);
    const right = index.right(id);
    const top = index.top(id);
    const hole = {
      x: left,
      y: bottom,
      width: Math.min(right - left, MAX_LENGTH),
      height: Math.min(top - bottom, MAX_LENGTH),
    };
    const across = right === Infinity || right - side - left <= slack ? 1 : 2;
    const up = top === Infinity || top - side - bottom <= slack ? 1 : 2;
    for (let corner = 0; corner < across * up; corner++) {
      const x = corner % across === 0 ? left : right - side;
      const y = corner < across ? bottom : top - side;
      corners.push({ candidate: { x, y, hole }, row: near(y), column: near(x) });
    }
  }
  corners.sort((a, b) => compareCorners(a, b) || compareHoles(a.candidate.hole, b.candidate.hole));
  const candidates: Candidate[] = [];
  for (let at = 0; at < corners.length; at++)
    if (at === 0 || compareCorners(corners[at - 1]!, corners[at]!) !== 0) candidates.push(corners[at]!.candidate);
  return candidates;
}

/** A candidate with its rounded coordinates. */
interface Corner {
  readonly candidate: Candidate;
  readonly row: number;
  readonly column: number;
}

/** It returns a small whole number, because any other would be allocated on its way out of each comparison. */
function compareCorners(a: Corner, b: Corner): number {
  if (a.row !== b.row) return a.row < b.row ? -1 : 1;
  return a.column === b.column ? 0 : a.column < b.column ? -1 : 1;
}

function compareHoles(a: Rectangle, b: Rectangle): number {
  return (
    Math.min(a.width, a.height) - Math.min(b.width, b.height) ||
    a.width - b.width ||
    a.height - b.height ||
    a.y - b.y ||
    a.x - b.x
  );
}
