/*
 * The whitespace of Neuwohner's Definition 2.7, held as its maximal empty rectangles.
 * The lexicographically least position of a square is the lower-left corner of one of them.
 */

import type { Position, Rectangle, Size } from '@squarena/core';
import { HoleIndex } from '@squarena/space';

/** The fixed cost of one call, counted in visits to holes. */
const CALL_WORK = 120;

export class Whitespace {
  /** A measure of time that is the same on every machine. */
  work = 0;
  private readonly index = new HoleIndex(0);

  /** Forgets rectangles that hold no square of side `narrowest`. A fit may be short by `slack`. */
  constructor(
    private readonly narrowest: number,
    private readonly slack: number,
  ) {}

  /** Starts again with an empty container, whose width may be infinite. */
  clear({ width, height }: Size): void {
    for (const hole of this.index.list(0)) this.index.remove(hole);
    this.index.add(0, 0, width, height);
  }

  /** Occupies the leftmost position for a square, and of those the lowest. */
  takeLeast(side: number): Position | null {
    const { slack, index } = this;
    let x = Infinity;
    let y = Infinity;
    for (const hole of this.list(side - slack)) {
      const left = index.left(hole);
      const bottom = index.bottom(hole);
      if (left < x - slack || (left <= x + slack && bottom < y)) {
        x = left;
        y = bottom;
      }
    }
    if (x === Infinity) return null;
    this.occupy(x, y, x + side, y + side);
    return { x, y };
  }

  /** Removes the empty rectangle of the greatest area from the whitespace, and returns it. */
  takeLargest(): Rectangle | null {
    const { index } = this;
    let [largest, largestArea] = [0, 0];
    for (const hole of this.list(0)) {
      const area = (index.right(hole) - index.left(hole)) * (index.top(hole) - index.bottom(hole));
      if (area > largestArea) [largest, largestArea] = [hole, area];
    }
    if (largest === 0) return null;
    const [x, y, right, top] = [index.left(largest), index.bottom(largest), index.right(largest), index.top(largest)];
    this.occupy(x, y, right, top);
    return { x, y, width: right - x, height: top - y };
  }

  occupy(left: number, bottom: number, right: number, top: number): void {
    this.work += 2 * CALL_WORK;
    this.index.occupy(left, bottom, right, top, 0, Math.max(0, this.narrowest - this.slack));
  }

  private list(leastCapacity: number): number[] {
    const holes = this.index.list(leastCapacity);
    this.work += CALL_WORK + 2 * holes.length;
    return holes;
  }
}
