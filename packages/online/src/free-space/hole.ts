export interface Edges {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

/** A maximal empty rectangle. In the dynamic container, `right` and `top` can be infinite. */
export interface Hole extends Edges {
  /** The side of the largest square that it holds. */
  readonly capacity: number;
}

export function holeOf(left: number, bottom: number, right: number, top: number): Hole {
  return { left, bottom, right, top, capacity: Math.min(right - left, top - bottom) };
}

export function cutsInto(hole: Edges, x: number, y: number, side: number, slack: number): boolean {
  return (
    hole.right - x > slack && x + side - hole.left > slack && hole.top - y > slack && y + side - hole.bottom > slack
  );
}

/**
 * The holes that replace those that a square cuts into: what is left of each on the square's four sides, without
 * the pieces that are narrower than `least` or lie inside another piece or a neighbour.
 */
export function piecesAround(cut: readonly Hole[], neighbours: readonly Hole[], square: Edges, least: number): Hole[] {
  const pieces: Hole[] = [];
  const keep = (left: number, bottom: number, right: number, top: number): void => {
    if (right - left < least || top - bottom < least) return;
    const piece = holeOf(left, bottom, right, top);
    for (const other of pieces) if (contains(other, piece)) return;
    for (const other of neighbours) if (contains(other, piece)) return;
    let kept = 0;
    for (const other of pieces) if (!contains(piece, other)) pieces[kept++] = other;
    pieces[kept] = piece;
    if (pieces.length > kept + 1) pieces.length = kept + 1;
  };
  for (const { left, bottom, right, top } of cut) {
    keep(left, bottom, square.left, top);
    keep(square.right, bottom, right, top);
    keep(left, bottom, right, square.bottom);
    keep(left, square.top, right, top);
  }
  return pieces;
}

function contains(outer: Edges, inner: Edges): boolean {
  return (
    outer.left <= inner.left && outer.bottom <= inner.bottom && outer.right >= inner.right && outer.top >= inner.top
  );
}
