import { checkContainerSize, LenientRuler, longerSideOf, type Size } from '@squarena/core';
import { documentOf, type MoserDocument } from './document.ts';
import { Layout } from './layout.ts';
import { searchContainer } from './search.ts';
import { type Criterion, criteriaMet, layShelves } from './shelves.ts';
import { type Ids, type SquareList, sortSquares, withoutLargest } from './square-list.ts';

export interface ContainerDocument extends MoserDocument {
  /** The criteria that the squares meet. Each alone guarantees that the shelves take them all. */
  readonly guaranteedBy: readonly Criterion[];
  readonly algorithm: 'shelves' | 'search';
}

interface Attempt {
  readonly algorithm: ContainerDocument['algorithm'];
  readonly layout: Layout;
}

/**
 * Packs squares into a given container: on shelves, or by search where shelves fail.
 * If that fails too, the result is the attempt that placed the most area. It does not prove that no packing exists.
 */
export function packIntoContainer(sides: ArrayLike<number>, container: Size, ids?: Ids): ContainerDocument {
  checkContainerSize(container);
  const ruler = new LenientRuler(longerSideOf(container));
  const list = sortSquares(sides, longerSideOf(container));
  const shorterSide = Math.min(container.width, container.height);
  const tooLarge = list.sides.findLastIndex((side) => !ruler.holds(shorterSide, side)) + 1;

  let best: (Attempt & { area: number }) | undefined;
  for (const { algorithm, layout } of attempts(withoutLargest(list, tooLarge), container, ruler)) {
    const cropped = new Layout(list.sides);
    let area = 0;
    for (const [rank, side] of layout.sides.entries()) {
      const [x, y] = [layout.xs[rank]!, layout.ys[rank]!];
      if (!ruler.holds(container.width, x + side) || !ruler.holds(container.height, y + side)) continue;
      cropped.put(tooLarge + rank, x, y);
      area += side * side;
    }
    const fits = ruler.holds(container.width, layout.width) && ruler.holds(container.height, layout.height);
    if (fits || !best || area > best.area) best = { algorithm, layout: cropped, area };
    if (fits) break;
  }
  const { squares, rejected, ...measures } = documentOf({ container, squares: [] }, list, best!.layout, ids);
  return { ...measures, algorithm: best!.algorithm, guaranteedBy: criteriaMet(list, container), squares, rejected };
}

/** Each is as long as it needs to be in one direction. The first is the packing of the two theorems. */
function* attempts(list: SquareList, container: Size, ruler: LenientRuler): Generator<Attempt> {
  const turned = { width: container.height, height: container.width };
  const strips = container.width > container.height ? [container, turned] : [turned, container];
  for (const algorithm of ['shelves', 'search'] as const) {
    for (const strip of container.width === container.height ? [turned] : strips) {
      const layout =
        algorithm === 'shelves' ? layShelves(list.sides, strip.height, ruler) : searchContainer(list, strip, ruler);
      yield { algorithm, layout: strip === turned ? layout.transposed() : layout };
    }
  }
}
