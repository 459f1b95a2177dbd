import {
  DOCUMENT_FORMAT,
  densityOf,
  longerSideOf,
  numbered,
  type PackingDocument,
  type PlacedSquare,
  type RejectedSquare,
  type Size,
  verifyPacking,
} from '@squarena/core';
import type { Layout } from './layout.ts';
import { areaOf, checkSquare, type Ids, type SquareList } from './square-list.ts';

export interface MoserDocument extends PackingDocument {
  /** The container's area divided by that of the squares in it, if there are any. */
  readonly areaRatio?: number;
}

/**
 * A packing to add squares to. A square without an index gets its place in the list. New squares follow the highest
 * index.
 */
export interface PartialPacking extends Pick<PackingDocument, 'container'> {
  readonly squares: readonly (Omit<PlacedSquare, 'index'> & { readonly index?: number })[];
  readonly rejected?: readonly (Omit<RejectedSquare, 'index'> & { readonly index?: number })[];
}

/** Adds a list's squares to `base`, largest first. Those with no position are rejected. The referee checks it all. */
export function documentOf(base: PartialPacking, list: SquareList, layout: Layout, ids: Ids = []): MoserDocument {
  const container: Size = { width: base.container.width, height: base.container.height };
  const squares: PlacedSquare[] = numbered(base.squares, 0);
  const rejected: RejectedSquare[] = numbered(base.rejected ?? [], squares.length);
  const firstIndex = [...squares, ...rejected].reduce((next, { index }) => Math.max(next, index + 1), 0);
  for (const [rank, side] of list.sides.entries()) {
    const at = list.indices[rank]!;
    const [index, x, y, id] = [firstIndex + at, layout.xs[rank]!, layout.ys[rank]!, ids[at]];
    checkSquare(at, side, longerSideOf(container));
    if (Number.isNaN(x)) rejected.push({ index, side, id });
    else squares.push({ index, x, y, side, id });
  }
  const verdict = verifyPacking({ container, squares });
  if (!verdict.legal) throw new Error(`the referee refused the packing: ${verdict.reason}`);
  const density = densityOf(areaOf(squares.map(({ side }) => side)), container);
  const areaRatio = density > 0 ? 1 / density : undefined;
  return { format: DOCUMENT_FORMAT, kind: 'packing', container, density, areaRatio, squares, rejected };
}
