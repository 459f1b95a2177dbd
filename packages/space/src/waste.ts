import type { Rectangle } from '@squarena/core';
import { SizeBuckets } from './size-buckets.ts';

/** A leftover piece is dropped if it is narrower than this fraction of the placed rectangle's short side. */
export const SLIVER = 1 / 4;

/**
 * Empty rectangles that do not overlap. Placing something in one splits its rest in two. Pieces are never joined again.
 */
export class Waste {
  /** Where `take` put its rectangle. */
  x = 0;
  y = 0;
  /** Each id, from 1 up, has four numbers: x, y, width and height. */
  private readonly boxes = [Number.NaN, Number.NaN, Number.NaN, Number.NaN];
  protected readonly byShortSide: SizeBuckets = new SizeBuckets(2);
  protected readonly unusedIds: number[] = [];

  /** No short side is longer than this. */
  private widest = 0;

  /** A fit may be short by `slack`. */
  constructor(private readonly slack: number) {}

  get count(): number {
    return this.boxes.length / 4 - 1 - this.unusedIds.length;
  }

  add(x: number, y: number, width: number, height: number, sliver: number = this.slack): void {
    const shortSide = Math.min(width, height);
    if (shortSide <= sliver) return;
    if (shortSide > this.widest) this.widest = shortSide;
    const id = this.unusedIds.pop() ?? this.boxes.length >> 2;
    const { boxes } = this;
    boxes[4 * id] = x;
    boxes[4 * id + 1] = y;
    boxes[4 * id + 2] = width;
    boxes[4 * id + 3] = height;
    this.byShortSide.add(id, shortSide);
  }

  /** Lists the rectangles. Adding them to an empty `Waste` in this order gives one that behaves the same. */
  list(): Rectangle[] {
    const { boxes, byShortSide } = this;
    const all: Rectangle[] = [];
    for (let bucket = byShortSide.upFrom(0); bucket >= 0; bucket = byShortSide.upFrom(bucket + 1)) {
      for (let id = byShortSide.first(bucket); id !== 0; id = byShortSide.next(id))
        all.push({ x: boxes[4 * id]!, y: boxes[4 * id + 1]!, width: boxes[4 * id + 2]!, height: boxes[4 * id + 3]! });
    }
    return all.reverse();
  }

  /**
   * Places a rectangle in one of the narrowest pieces that hold it. After `mostMisses` pieces of one bucket are too
   * small, it moves on to the next bucket.
   */
  take(width: number, height: number, mostMisses: number): boolean {
    const { boxes, byShortSide, slack } = this;
    const least = Math.min(width, height) - slack;
    if (least > this.widest) return false;
    let bucket = byShortSide.upFrom(byShortSide.bucketOf(least));
    for (; bucket >= 0; bucket = byShortSide.upFrom(bucket + 1)) {
      for (
        let id = byShortSide.first(bucket), left = mostMisses;
        id !== 0 && left > 0;
        id = byShortSide.next(id), left--
      ) {
        const beside = boxes[4 * id + 2]! - width;
        const above = boxes[4 * id + 3]! - height;
        if (beside < -slack || above < -slack) continue;
        const x = boxes[4 * id]!;
        const y = boxes[4 * id + 1]!;
        byShortSide.remove(id);
        this.unusedIds.push(id);
        // The cut keeps the larger rest in one piece.
        this.add(x + width, y, beside, beside > above ? height + above : height, least * SLIVER);
        this.add(x, y + height, beside > above ? width : width + beside, above, least * SLIVER);
        this.x = x;
        this.y = y;
        return true;
      }
    }
    return false;
  }
}
