import type { FreeSpace } from '../../free-space/free-space.ts';

/** Found by an evolution strategy on mean fill, over seeds from 900,000 up. The benchmarks use lower ones. */
const WEIGHTS = {
  /** The share of its outline that touches a wall or a square. */
  contact: 1.3,
  /** The same for near misses, which lose almost nothing. */
  nearness: 7,
  /** Gaps beside it that are wide enough to matter and too narrow for the next large square. */
  waste: -2.2,
  shortSideFit: 1.4,
  longSideFit: 0.45,
  /** The largest hole that it cuts into: small squares should keep out of holes that large ones need. */
  intrusion: -2,
  /** What it takes from the largest square that would still fit anywhere. */
  capacityLoss: -1.1,
  /** What it takes from the largest rectangle that it cuts into. */
  areaLoss: -3,
  distance: -0.1,
} as const;

/** A gap counts as near up to this part of the largest side so far. */
const NEAR = 0.3;
/** Scores that differ by rounding alone count as equal, and the earlier corner wins. */
const LEAST_GAIN = 1e-9;
/** In sides of the square. */
const LONG_HOLE = 24;
/** The corners of a hole up to this long share one search for the holes around them. */
const SHORT_HOLE = 3;

const SAMPLES_PER_EDGE = 4;
/** How far the free space reaches out from each sample point of the outline: west, east, south, north. */
const gaps: Float64Array = /* @__PURE__ */ new Float64Array(4 * SAMPLES_PER_EDGE);

/** Whether a corner will do. `capacity` is at most the side of the largest square that would still fit. */
export type Condition = (x: number, y: number, capacity: number) => boolean;

/** Finds the best corner for one square after another. */
export class CornerSearch {
  x = 0;
  y = 0;
  private bestScore = -Infinity;
  private side = 0;
  /** The largest side so far, as a guess at what is still to come. */
  private largestSide = 0;
  /** Where the walls of a dynamic container will stand; infinite for a fixed one. */
  private reach = Infinity;
  private slack = 0;
  private greatestCapacity = 0;
  private condition: Condition | null = null;

  constructor(private readonly space: FreeSpace) {}

  get hasFound(): boolean {
    return this.bestScore > -Infinity;
  }

  start(side: number, largestSide: number, reach: number, condition: Condition | null): void {
    this.bestScore = -Infinity;
    this.side = side;
    this.largestSide = largestSide;
    this.reach = reach;
    this.condition = condition;
    this.slack = this.space.slack;
    this.greatestCapacity = this.space.capacityBeside(-1, -1, 0);
  }

  tryHole(hole: number): void {
    const { side, largestSide, reach, slack, space } = this;
    const { tree } = space.index;
    const left = tree.edges[4 * hole]!;
    const bottom = tree.edges[4 * hole + 1]!;
    const right = tree.edges[4 * hole + 2]!;
    const top = tree.edges[4 * hole + 3]!;
    const width = Math.min(right, reach) - left;
    const height = Math.min(top, reach) - bottom;
    const capacity = Math.min(width, height);
    const fit = (WEIGHTS.shortSideFit * side) / capacity + (WEIGHTS.longSideFit * side) / Math.max(width, height);
    // At best, two edges touch all along, and the other two face gaps no wider than this hole leaves.
    const outline =
      2 * this.scoreGap(0) + Math.max(0, this.scoreGap(width - side)) + Math.max(0, this.scoreGap(height - side));
    const bound = fit + outline / 4 + WEIGHTS.intrusion * Math.min(1, capacity / largestSide);
    const perLength = WEIGHTS.distance / Math.max(space.scale, side);

    const lastX = hasFarEnd(right - left, side, slack) ? right - side : left;
    const lastY = hasFarEnd(top - bottom, side, slack) ? top - side : bottom;
    const isShort = Math.max(lastX - left, lastY - bottom) <= SHORT_HOLE * side;
    let around = -1;
    for (let corner = 0; corner < 4; corner++) {
      if ((corner & 1 && lastX === left) || (corner & 2 && lastY === bottom)) continue;
      const x = corner & 1 ? lastX : left;
      const y = corner & 2 ? lastY : bottom;
      const distance = perLength * (x + y);
      if (bound + distance <= this.bestScore) return;
      if (!isShort) around = tree.find(x, y, x + side, y + side);
      else if (around < 0) around = tree.find(left, bottom, lastX + side, lastY + side);
      this.tryCorner(x, y, around, fit + distance);
    }
  }

  /** The first `around` holes that the tree has found include all that the square would cut into. */
  private tryCorner(x: number, y: number, around: number, baseScore: number): void {
    const { side, largestSide, reach, slack, space } = this;
    const { edges, found } = space.index.tree;
    let capacityBefore = 0;
    let capacityAfter = 0;
    let areaBefore = 0;
    let areaAfter = 0;
    for (let next = 0; next < around; next++) {
      const at = 4 * found[next]!;
      const west = x - edges[at]!;
      const south = y - edges[at + 1]!;
      const right = edges[at + 2]!;
      const top = edges[at + 3]!;
      if ((+(right - x > slack) & +(west + side > slack) & +(top - y > slack) & +(south + side > slack)) === 0)
        continue;
      const width = Math.min(right, reach) - edges[at]!;
      const height = Math.min(top, reach) - edges[at + 1]!;
      const east = width - west - side;
      const north = height - south - side;
      const beside = Math.max(west, east);
      const beyond = Math.max(south, north);
      capacityBefore = Math.max(capacityBefore, Math.min(width, height));
      capacityAfter = Math.max(capacityAfter, Math.max(Math.min(beside, height), Math.min(beyond, width)));
      areaBefore = Math.max(areaBefore, width * height);
      areaAfter = Math.max(areaAfter, Math.max(beside * height, beyond * width));
      for (let sample = 0; sample < SAMPLES_PER_EDGE; sample++) {
        const offset = ((sample + 0.5) / SAMPLES_PER_EDGE) * side;
        if (offset > -south && offset < side + north) {
          if (west > gaps[4 * sample]!) gaps[4 * sample] = west;
          if (east > gaps[4 * sample + 1]!) gaps[4 * sample + 1] = east;
        }
        if (offset > -west && offset < side + east) {
          if (south > gaps[4 * sample + 2]!) gaps[4 * sample + 2] = south;
          if (north > gaps[4 * sample + 3]!) gaps[4 * sample + 3] = north;
        }
      }
    }
    let outline = 0;
    for (let at = 0; at < gaps.length; at++) {
      outline += this.scoreGap(gaps[at]!);
      gaps[at] = 0;
    }
    let score =
      baseScore +
      outline / gaps.length +
      WEIGHTS.intrusion * Math.min(1, capacityBefore / largestSide) +
      (WEIGHTS.areaLoss * (areaBefore - areaAfter)) / (side * Math.max(space.scale, side));
    if (score <= this.bestScore + LEAST_GAIN) return;

    const elsewhere = capacityBefore < this.greatestCapacity ? this.greatestCapacity : space.capacityBeside(x, y, side);
    const capacity = Math.max(elsewhere, capacityAfter);
    score += (WEIGHTS.capacityLoss * (Math.max(elsewhere, capacityBefore) - capacity)) / side;
    if (score <= this.bestScore + LEAST_GAIN || this.condition?.(x, y, capacity) === false) return;
    this.bestScore = score;
    this.x = x;
    this.y = y;
  }

  private scoreGap(length: number): number {
    if (length <= 2 * this.slack) return WEIGHTS.contact + WEIGHTS.nearness;
    const gap = length / this.largestSide;
    if (gap >= 1) return 0;
    return WEIGHTS.waste * 4 * gap * (1 - gap) + (gap < NEAR ? WEIGHTS.nearness * (1 - gap * (1 / NEAR)) : 0);
  }
}

/**
 * An exact fit has one position, and a wall that will move is nothing to lean on. The far end of a long hole is left
 * alone too: sorted sides would build staircases from both ends, with a hole for every pair of their steps.
 */
function hasFarEnd(length: number, side: number, slack: number): boolean {
  return length > side + slack && length < LONG_HOLE * side;
}
