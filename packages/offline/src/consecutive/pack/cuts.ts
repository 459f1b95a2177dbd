import { type Line, type PackingDocument, type Rectangle, rectangleOf } from '@squarena/core';

/** What a cut leaves on one side: a piece that is cut again, by its place in `cuts`, or one with a single square. */
export type Piece = { readonly cut: number } | { readonly square: number };

/** A node of a cut tree, and a line to draw. The root is the first of a document's `cuts`; parents come first. */
export interface Cut extends Line {
  /** The piece left of the cut, or below it. A square is named by its `index`. */
  readonly low: Piece;
  readonly high: Piece;
}

type CutPacking = Pick<PackingDocument, 'container' | 'squares'> & { readonly cuts: readonly Cut[] };

/** Says why the cuts do not free every square by running from edge to edge of their pieces. Null if they do. */
export function findCutFault({ container, squares, cuts }: CutPacking): string | null {
  const unfreed = new Map(squares.map((square) => [square.index, square]));
  const root: Piece = cuts.length > 0 ? { cut: 0 } : { square: squares[0]?.index ?? 0 };
  const pending: [Piece, Rectangle][] = [[root, { x: 0, y: 0, ...container }]];
  let made = 0;
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [piece, box] = next;
    if ('square' in piece) {
      const square = unfreed.get(piece.square);
      if (!square || !contains(box, rectangleOf(square))) return `square ${piece.square} is not whole in its piece`;
      unfreed.delete(piece.square);
      continue;
    }
    const cut = cuts[piece.cut];
    const halves = cut && halvesOf(box, cut);
    if (!halves) return `cut ${piece.cut} does not run from edge to edge of its piece`;
    pending.push([cut.low, halves[0]], [cut.high, halves[1]]);
    made++;
  }
  for (const index of unfreed.keys()) return `no cut frees square ${index}`;
  return made === cuts.length ? null : `only ${made} of the ${cuts.length} cuts are in the tree`;
}

function halvesOf({ x, y, width, height }: Rectangle, { x1, y1, x2, y2 }: Cut): [Rectangle, Rectangle] | null {
  if (x1 === x2 && y1 === y && y2 === y + height && x < x1 && x1 < x + width) {
    return [
      { x, y, width: x1 - x, height },
      { x: x1, y, width: x + width - x1, height },
    ];
  }
  if (y1 === y2 && x1 === x && x2 === x + width && y < y1 && y1 < y + height) {
    return [
      { x, y, width, height: y1 - y },
      { x, y: y1, width, height: y + height - y1 },
    ];
  }
  return null;
}

function contains(outer: Rectangle, { x, y, width, height }: Rectangle): boolean {
  return x >= outer.x && y >= outer.y && x + width <= outer.x + outer.width && y + height <= outer.y + outer.height;
}
