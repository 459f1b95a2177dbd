import type { Problem } from '../layout.ts';
import type { Skyline } from '../skyline.ts';
import type { Stock } from './stock.ts';
import type { Weights } from './weights.ts';

/**
 * Estimates how much more waste the shape of a skyline will cause. The estimate only ranks layouts, and is not a bound.
 */
export class WasteEstimator {
  private readonly isPacking: boolean;

  constructor(
    problem: Problem,
    private readonly weights: Weights,
    private readonly stock: Stock,
  ) {
    this.isPacking = problem === 'pack';
  }

  /**
   * Estimates the cost of `skyline`, which was made by laying the square `taken`. `largest` is the largest side left.
   */
  costOf(skyline: Skyline, taken: number, largest: number): number {
    const { count, heights, ceiling } = skyline;
    const { weights } = this;
    let halfPerimeter = 0;
    let valleys = 0;
    let headrooms = 0;
    let left = ceiling;
    for (let segment = 0; segment < count; segment++) {
      const height = heights[segment]!;
      if (height < ceiling) {
        const width = skyline.widthOf(segment);
        const depth = Math.min(left, skyline.rightOf(segment)) - height;
        halfPerimeter += width + Math.max(0, left - height);
        if (depth > 0 && width < largest) valleys += this.wasteIn(width, depth, taken);
        if (ceiling - height < largest) headrooms += this.wasteIn(ceiling - height, width, taken);
      }
      left = height;
    }
    return (
      weights.perimeter * 2 * halfPerimeter +
      weights.step * largest * count +
      weights.valley * valleys +
      weights.headroom * headrooms
    );
  }

  /**
   * Estimates the waste in a gap that the small squares cannot fill. In a packing, the rest stays empty. In a cover, it
   * takes a square that is too large.
   */
  private wasteIn(gap: number, length: number, taken: number): number {
    const { areaUpTo, nextAbove } = this.stock;
    const fitting = areaUpTo[gap]! - (taken <= gap ? taken * taken : 0);
    const exact = gap !== taken && nextAbove[gap - 1] === gap ? gap * gap : 0;
    const unfilled = gap * length - exact - this.weights.supply * (fitting - exact);
    if (unfilled <= 0) return 0;
    if (this.isPacking) return unfilled;
    const larger = nextAbove[gap] === taken ? nextAbove[taken]! : nextAbove[gap]!;
    return (unfilled * (larger - gap)) / gap;
  }
}
