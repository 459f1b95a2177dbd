import type { Problem } from '../layout.ts';
import type { Skyline } from '../skyline.ts';
import type { Stock } from './stock.ts';
import type { Weights } from './weights.ts';

/** Guesses how much waste the shape of a skyline has in store. It is no bound: it only ranks. */
export class Outlook {
  private readonly isPacking: boolean;

  constructor(
    problem: Problem,
    private readonly weights: Weights,
    private readonly stock: Stock,
  ) {
    this.isPacking = problem === 'pack';
  }

  /** For `skyline`, made by taking `taken` from the stock, which leaves `largest` as its largest side. */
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

  /** What the squares that fit a gap cannot fill stays empty in a packing, and takes too large a square in a cover. */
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
