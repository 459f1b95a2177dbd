import type { Rectangle, Size } from '@squarena/core';
import { type Axis, HoleIndex, otherAxis } from '@squarena/space';
import type { Page } from './page.ts';

/**
 * The cost of a place has three parts. The first is the height of the cell's top edge, which keeps the free space in
 * one piece while items come and go. `room` weighs the space left on the cell's tighter side. `exposure` weighs the
 * part of its outline that faces free space, and is computed only for the `SHORTLIST` cheapest places.
 */
const WEIGHTS = { room: 16, exposure: 64 };
const AXES: readonly Axis[] = [0, 1];
const SHORTLIST = 16;
/** A gap counts fully as free space if it is at least this fraction of the cell's mean side. */
const WIDE_GAP = 0.3;

interface Place extends Rectangle {
  readonly overshoot: number;
  cost: number;
}

const compare = (a: Place, b: Place): number =>
  a.overshoot - b.overshoot || a.cost - b.cost || a.y - b.y || a.x - b.x || b.width - a.width;

/** Keeps every maximal empty rectangle. Its choice depends on the cells alone, and not on the order in which they came. */
export class TightPage implements Page {
  x = 0;
  y = 0;
  isTurned = false;
  private readonly index: HoleIndex;

  /** `walls` are infinite for a page that grows. */
  constructor(
    walls: Size,
    private readonly canTurn: boolean,
  ) {
    this.index = new HoleIndex(0);
    this.index.add(0, 0, walls.width, walls.height);
  }

  take(width: number, height: number, walls: Size, wallsBeforeGrowth: Size): boolean {
    const places: Place[] = [];
    for (const hole of this.index.list(Math.min(width, height) * (1 - 1e-6))) {
      this.shortlist(places, hole, width, height, walls, wallsBeforeGrowth);
      if (this.canTurn) this.shortlist(places, hole, height, width, walls, wallsBeforeGrowth);
    }
    let best: Place | undefined;
    for (const place of places) {
      if (best && compare(place, best) > 0) break;
      place.cost += WEIGHTS.exposure * this.measureExposure(place, walls);
      if (!best || compare(place, best) < 0) best = place;
    }
    if (!best) return false;
    this.occupy(best);
    this.x = best.x;
    this.y = best.y;
    this.isTurned = best.width !== width;
    return true;
  }

  pin({ x, y, width, height }: Rectangle, tolerance: number): boolean {
    const core = [x + tolerance, y + tolerance, x + width - tolerance, y + height - tolerance] as const;
    const isFree = this.index.listTouching(...core).some((hole) => this.index.holds(hole, ...core));
    if (isFree) this.occupy({ x, y, width, height });
    return isFree;
  }

  occupy({ x, y, width, height }: Rectangle): void {
    this.index.occupy(x, y, x + width, y + height, 0, 0);
  }

  release({ x, y, width, height }: Rectangle): void {
    this.index.release(x, y, x + width, y + height);
  }

  /** Keeps the cheapest few places in order. */
  private shortlist(
    places: Place[],
    hole: number,
    width: number,
    height: number,
    walls: Size,
    wallsBeforeGrowth: Size,
  ): void {
    const { index } = this;
    const x = index.left(hole);
    const y = index.bottom(hole);
    const beside = Math.min(index.right(hole), walls.width) - (x + width);
    const above = Math.min(index.top(hole), walls.height) - (y + height);
    if (beside < 0 || above < 0) return;
    const overshoot =
      Math.max(0, x + width - wallsBeforeGrowth.width) + Math.max(0, y + height - wallsBeforeGrowth.height);
    const cost = y + height + WEIGHTS.room * Math.min(beside, above);
    const last = places[SHORTLIST - 1];
    if (last && overshoot === last.overshoot && cost > last.cost) return;
    const place = { x, y, width, height, overshoot, cost };
    let at = places.length;
    for (; at > 0 && compare(place, places[at - 1]!) < 0; at--) if (at < SHORTLIST) places[at] = places[at - 1]!;
    if (at < SHORTLIST) places[at] = place;
  }

  /** How much of a cell's outline would face free space, from four points of each edge. A narrow gap counts in part. */
  private measureExposure({ x, y, width, height }: Rectangle, walls: Size): number {
    const { index } = this;
    const count = index.find(x, y, x + width, y + height);
    const wide = (WIDE_GAP * (width + height)) / 2;
    let exposure = 0;
    for (const axis of AXES) {
      const along = otherAxis(axis);
      const near = axis === 0 ? x : y;
      const far = axis === 0 ? x + width : y + height;
      const wall = axis === 0 ? walls.width : walls.height;
      const length = axis === 0 ? height : width;
      for (let part = 1 / 8; part < 1; part += 1 / 4) {
        const point = (axis === 0 ? y : x) + part * length;
        let low = near;
        let high = far;
        for (let at = 0; at < count; at++) {
          const hole = index.found(at);
          if (index.low(hole, along) >= point || index.high(hole, along) <= point) continue;
          low = Math.min(low, index.low(hole, axis));
          high = Math.max(high, index.high(hole, axis));
        }
        exposure +=
          (length / 4) * (Math.min(1, (near - low) / wide) + Math.min(1, (Math.min(high, wall) - far) / wide));
      }
    }
    return exposure;
  }
}
