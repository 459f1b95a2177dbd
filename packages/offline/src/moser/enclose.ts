import { longerSideOf, type Size } from '@squarena/core';
import { documentOf, type MoserDocument } from './document.ts';
import { encloseExactly } from './exact.ts';
import { Layout } from './layout.ts';
import { searchRectangle, searchSquare } from './search.ts';
import { checkSquare, type Ids, type SquareList, sortSquares } from './square-list.ts';

/** Packs all squares into the rectangle of the least area that a bounded search finds. It is never taller than wide. */
export function packIntoRectangle(sides: ArrayLike<number>, ids?: Ids): MoserDocument {
  const list = sortSquares(sides);
  const { layout: found, isOptimal } = encloseExactly(
    searchUnlessEmpty(list, searchRectangle),
    (width, height) => width * height,
  );
  const layout = found.height > found.width ? found.transposed() : found;
  return { ...documentOf({ container: layout, squares: [] }, list, layout, ids), ...(isOptimal && { optimal: true }) };
}

/** Packs all squares into the smallest square that a short search finds. */
export function packIntoSquare(sides: ArrayLike<number>, ids?: Ids): MoserDocument {
  const list = sortSquares(sides);
  const { layout, isOptimal } = encloseExactly(
    searchUnlessEmpty(list, searchSquare),
    (width, height) => Math.max(width, height) ** 2,
  );
  const container: Size = { width: longerSideOf(layout), height: longerSideOf(layout) };
  return { ...documentOf({ container, squares: [] }, list, layout, ids), ...(isOptimal && { optimal: true }) };
}

function searchUnlessEmpty(list: SquareList, search: (list: SquareList) => Layout): Layout {
  const { sides, indices, area } = list;
  if (sides.length === 0) return new Layout(sides);
  // A side too small for every container is refused before the search.
  checkSquare(indices.at(-1)!, sides.at(-1)!, Math.sqrt(area));
  return search(list);
}
