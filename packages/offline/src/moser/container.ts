import { checkContainerSize, LenientRuler, longerSideOf, type Size } from '@squarena/core';
import { documentOf, type MoserDocument } from './document.ts';
import { type ExactResult, fillExactly } from './exact.ts';
import { Layout } from './layout.ts';
import { listPartialLayouts, measurePlaced } from './overfull.ts';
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
 * If that fails too, it keeps the most area that it finds. `optimal` says when that is proved to be the most.
 */
export function packIntoContainer(sides: ArrayLike<number>, container: Size, ids?: Ids): ContainerDocument {
  checkContainerSize(container);
  const ruler = new LenientRuler(longerSideOf(container));
  const list = sortSquares(sides, longerSideOf(container));
  const shorterSide = Math.min(container.width, container.height);
  const tooLarge = list.sides.findLastIndex((side) => !ruler.holds(shorterSide, side)) + 1;

  const { algorithm, layout, isOptimal } = packMost(withoutLargest(list, tooLarge), container, ruler);
  const whole = new Layout(list.sides);
  for (const [rank, x] of layout.xs.entries()) if (!Number.isNaN(x)) whole.put(tooLarge + rank, x, layout.ys[rank]!);
  const { squares, rejected, ...measures } = documentOf({ container, squares: [] }, list, whole, ids);
  return {
    ...measures,
    algorithm,
    guaranteedBy: criteriaMet(list, container),
    ...(isOptimal && { optimal: true }),
    squares,
    rejected,
  };
}

function packMost(list: SquareList, container: Size, ruler: LenientRuler): Attempt & Partial<ExactResult> {
  const holds = (right: number, top: number): boolean =>
    ruler.holds(container.width, right) && ruler.holds(container.height, top);
  const partial: Attempt[] = [];
  for (const { algorithm, layout } of attempts(list, container, ruler)) {
    if (holds(layout.width, layout.height)) return { algorithm, layout };
    const cropped = new Layout(list.sides);
    for (const [rank, side] of list.sides.entries()) {
      const [x, y] = [layout.xs[rank]!, layout.ys[rank]!];
      if (holds(x + side, y + side)) cropped.put(rank, x, y);
    }
    partial.push({ algorithm, layout: cropped });
  }
  for (const layout of listPartialLayouts(list, container, ruler)) partial.push({ algorithm: 'search', layout });
  const best = partial.reduce((most, next) => (measurePlaced(next.layout) > measurePlaced(most.layout) ? next : most));
  const exact = fillExactly(best.layout, container, ruler);
  return { ...exact, algorithm: exact.layout === best.layout ? best.algorithm : 'search' };
}

/**
 * Yields layouts that may overflow the container in one direction. The first is the shelf packing of Theorems 2.1 and
 * 2.2.
 */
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
