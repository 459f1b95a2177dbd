// Branch and bound for covering a whole rectangle with distinct whole squares. It finds a cover if there is one.
//
// Some square must cover the first bare cell of a valley's floor. If it cannot reach lower ground, it loses nothing by
// moving up until it stands on that floor, and what is covered stays a skyline. We branch on the square and its x. A
// branch ends when the area spent twice or outside, with what narrow gaps must add, exceeds the squares' spare area.
//
// Among the covers with the fewest squares, take one whose smallest corner square is least, and mirror that corner to
// the origin. So the search can skip covers in which a square hides another, or a corner has a square smaller than the
// first.
import type { Size, Square } from '@squarena/core';
import type { Finding, Walk } from '../exhaustive.ts';
import { Skyline } from '../skyline.ts';

/** A set of sides is held in the bits of one number. */
export const MAX_EXACT_SIDE = 30;

export function findCover(sides: readonly number[], container: Size, walk: Walk): Finding {
  const squares = new CoverSearch(sides, container, walk).run();
  if (squares) return { container, squares };
  return walk.isStopped ? 'stopped' : 'none';
}

class CoverSearch {
  private readonly width: number;
  private readonly height: number;
  private readonly largest: number;
  private readonly skylines: Skyline[];
  private readonly placed: Square[] = [];
  /** The side of the square at the origin. */
  private firstSide = 0;

  constructor(
    private readonly sides: readonly number[],
    { width, height }: Size,
    private readonly walk: Walk,
  ) {
    this.width = width;
    this.height = height;
    this.largest = Math.max(...sides);
    this.skylines = Array.from({ length: sides.length + 1 }, () => new Skyline(width, height, 2 * sides.length + 1));
  }

  run(): Square[] | null {
    const spare = this.sides.reduce((area, side) => area + side * side, -this.width * this.height);
    const stock = this.sides.reduce((bits, side) => bits | (1 << side), 0);
    return this.descend(0, stock, spare) ? this.placed : null;
  }

  private descend(depth: number, stock: number, spare: number): boolean {
    const { width, height } = this;
    const skyline = this.skylines[depth]!;
    if (skyline.count === 1 && skyline.heights[0] === height) return true;
    if (!this.walk.enters(depth) || !this.canFillCorners(skyline, stock)) return false;
    const valley = this.chooseValley(skyline, stock, spare);
    if (valley < 0 || this.ceilingWaste(skyline, stock) > spare) return false;
    const cell = skyline.edges[valley]!;
    const y = skyline.heights[valley]!;

    for (let untried = stock; untried !== 0; untried = withoutLeast(untried)) {
      const side = leastOf(untried);
      if (depth === 0) this.firstSide = side;
      const top = Math.min(y + side, height);
      const lastX = Math.max(0, Math.min(cell, width - side));
      let segment = valley;
      // The area that the square wastes left of `lastX`. It only grows as the square moves left.
      let overlap = 0;
      for (let x = lastX; x >= 0 && x > cell - side; x--) {
        while (skyline.edges[segment]! > x) segment--;
        if (x < lastX) {
          const covered = Math.min(skyline.heights[segment]!, top);
          overlap += covered - y;
          if (overlap > spare || covered < y) break;
          // The square's first column would cover nothing new, so the position one step to the right was as good.
          if (covered === top) continue;
        }
        const right = Math.min(x + side, width);
        const isInCorner = (x === 0 || right === width) && (y === 0 || top === height);
        if (isInCorner && side < this.firstSide) continue;
        const waste = side * side - skyline.freeArea(x, right, top);
        if (waste > spare || skyline.lowestHeight(x, right) < y || this.hidesAnother(x, y, side)) continue;
        this.skylines[depth + 1]!.raise(skyline, x, right, top);
        this.placed.push({ x, y, side });
        if (this.descend(depth + 1, stock ^ (1 << side), spare - waste)) return true;
        this.placed.pop();
      }
    }
    return false;
  }

  private hidesAnother(x: number, y: number, side: number): boolean {
    for (const other of this.placed) {
      if (other.y >= y && other.x >= x && other.x + other.side <= x + side && other.y + other.side <= y + side)
        return true;
    }
    return false;
  }

  /** Whether each bare corner can have a square of its own that is larger than the first. */
  private canFillCorners({ heights, count }: Skyline, stock: number): boolean {
    if (this.largest >= Math.min(this.width, this.height) || heights[0] === 0) return true;
    const last = heights[count - 1]!;
    let bare = Number(heights[0]! < this.height) + Number(last < this.height) + Number(last === 0);
    for (let larger = stock >> this.firstSide; larger !== 0 && bare > 0; larger = withoutLeast(larger)) bare--;
    return bare === 0;
  }

  /** The narrowest valley that is sealed off from lower ground, or -1 if some valley is too costly to cover. */
  private chooseValley(skyline: Skyline, stock: number, spare: number): number {
    let best = -1;
    let narrowest = Infinity;
    for (let segment = 0; segment < skyline.count; segment++) {
      const depth = skyline.brimOf(segment) - skyline.heights[segment]!;
      if (depth <= 0) continue;
      const width = skyline.widthOf(segment);
      if (width < this.largest && this.valleyWaste(skyline, segment, depth, stock) > spare) return -1;
      if (width >= narrowest) continue;
      if (this.crossingWaste(skyline, segment, -1) <= spare || this.crossingWaste(skyline, segment, 1) <= spare)
        continue;
      best = segment;
      narrowest = width;
    }
    return best;
  }

  /** The least that a square wastes if it covers some of a valley's floor and also lower ground on one side. */
  private crossingWaste(skyline: Skyline, valley: number, direction: number): number {
    const { heights, count } = skyline;
    const floor = heights[valley]!;
    let thickness = 0;
    let end = valley + direction;
    for (; end >= 0 && end < count && heights[end]! >= floor; end += direction) thickness += skyline.widthOf(end);
    const side = thickness + 2;
    if (end < 0 || end === count || side > this.largest) return Infinity;
    let waste = 0;
    for (let segment = valley + direction; segment !== end; segment += direction) {
      waste += skyline.widthOf(segment) * Math.min(side, heights[segment]! - floor);
    }
    return waste;
  }

  private valleyWaste(skyline: Skyline, valley: number, depth: number, stock: number): number {
    const left = valley === 0 ? this.width : skyline.widthOf(valley - 1);
    const right = valley === skyline.count - 1 ? this.width : skyline.widthOf(valley + 1);
    return gapWaste(skyline.widthOf(valley), depth, Math.min(left, right), stock);
  }

  private ceilingWaste(skyline: Skyline, stock: number): number {
    let most = 0;
    for (let segment = 0; segment < skyline.count; segment++) {
      const gap = this.height - skyline.heights[segment]!;
      if (gap > 0 && gap < this.largest)
        most = Math.max(most, gapWaste(gap, skyline.widthOf(segment), MAX_EXACT_SIDE, stock));
    }
    return most;
  }
}

/**
 * The least waste in covering `lines` bare lines of length `gap`, between walls at least `wall` thick. The squares that
 * fit the gap cover as many lines as their area allows. A larger square covers as many lines as its side. On each it
 * wastes its excess over the gap, or the wall's thickness if that is less.
 */
function gapWaste(gap: number, lines: number, wall: number, stock: number): number {
  let rest = stock;
  let area = 0;
  for (; rest !== 0 && leastOf(rest) <= gap; rest = withoutLeast(rest)) area += leastOf(rest) * leastOf(rest);
  let waste = 0;
  for (let bare = lines - Math.floor(area / gap); bare > 0 && rest !== 0; rest = withoutLeast(rest)) {
    const side = leastOf(rest);
    waste += Math.min(bare, side) * Math.min(side - gap, wall);
    bare -= side;
  }
  return waste;
}

/** Removes the least side from a set of sides. */
function withoutLeast(sides: number): number {
  return sides & (sides - 1);
}

/** The least side in a set of sides. */
function leastOf(sides: number): number {
  return 31 - Math.clz32(sides & -sides);
}
