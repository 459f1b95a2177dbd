/* The two ways in which Neuwohner's proof adds small squares to any packing of the large ones. */
import { InputError, LenientRuler, longerSideOf, numbered, type Size, verifyPacking } from '@squarena/core';
import { documentOf, type MoserDocument, type PartialPacking } from './document.ts';
import { glueShelves } from './glue.ts';
import { Layout } from './layout.ts';
import { type Ids, sortSquares } from './square-list.ts';
import { Whitespace } from './whitespace.ts';

/** Time grows with the square of this. */
const MAX_WHITESPACE_SQUARES = 30_000;

/**
 * Lemma 2.8: adds squares to a packing, largest first, each at its leftmost and then lowest free position.
 * A square is rejected only if it has no position at all.
 */
export function fillWhitespace(packing: PartialPacking, sides: ArrayLike<number>, ids?: Ids): MoserDocument {
  const { container, squares } = packing;
  if (squares.length + sides.length > MAX_WHITESPACE_SQUARES) {
    throw new InputError(`whitespace is filled for ${MAX_WHITESPACE_SQUARES} squares at most, old and new together`);
  }
  checkLegal(packing);
  const list = sortSquares(sides, longerSideOf(container));
  const whitespace = new Whitespace(list.sides.at(-1) ?? Infinity, new LenientRuler(longerSideOf(container)).slack);
  whitespace.clear(container);
  for (const { x, y, side } of squares) whitespace.occupy(x, y, x + side, y + side);
  const layout = new Layout(list.sides);
  for (const [rank, side] of list.sides.entries()) {
    const position = whitespace.takeLeast(side);
    if (position) layout.put(rank, position.x, position.y);
  }
  return documentOf(packing, list, layout, ids);
}

/**
 * Lemma 2.13: adds squares in a rectangle that is glued to the shorter edge of a packing's container, to the right
 * or on top. That edge is lengthened if the largest new square needs it.
 */
export function glueRectangle(packing: PartialPacking, sides: ArrayLike<number>, ids?: Ids): MoserDocument {
  checkLegal(packing);
  const list = sortSquares(sides);
  const { width, height } = packing.container;
  const edge = Math.max(Math.min(width, height), list.sides[0] ?? 0);
  const layout = new Layout(list.sides);
  layout.width = Math.max(width, height);
  glueShelves(layout, 0, edge, [], new LenientRuler(Math.max(layout.width, edge)));
  const isUpright = height > width;
  const container: Size = isUpright ? { width: edge, height: layout.width } : { width: layout.width, height: edge };
  return documentOf({ ...packing, container }, list, isUpright ? layout.transposed() : layout, ids);
}

function checkLegal(packing: PartialPacking): void {
  const verdict = verifyPacking({ container: packing.container, squares: numbered(packing.squares, 0) });
  if (!verdict.legal) throw new InputError(`the packing to add to is illegal: ${verdict.reason}`);
}
