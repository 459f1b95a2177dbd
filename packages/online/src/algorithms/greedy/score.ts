import type { FreeSpace } from '../../free-space/free-space.ts';
import type { Hole } from '../../free-space/hole.ts';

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
};

/** A gap counts as near up to this part of the largest side so far. */
const NEAR = 0.3;
const SAMPLES_PER_EDGE = 4;
/** How far the free space reaches out from each sample point of the outline: west, east, south, north. */
const gaps = new Float64Array(4 * SAMPLES_PER_EDGE);

/** What all of one square's candidate positions have in common. */
export interface Turn {
  readonly space: FreeSpace;
  readonly side: number;
  /** The largest side so far, as a guess at what is still to come. */
  readonly largestSide: number;
  /** Where the walls of a dynamic container will stand; infinite for a fixed one. */
  readonly reach: number;
}

/** How good a corner of `hole` is for the square. Higher is better. */
export function scoreOf({ space, side, largestSide, reach }: Turn, hole: Hole, x: number, y: number): number {
  const cut = space.holesCutBy(x, y, side);
  let capacityBefore = 0;
  let capacityAfter = 0;
  let areaBefore = 0;
  let areaAfter = 0;
  for (const { left, bottom, right, top } of cut) {
    const width = Math.min(right, reach) - left;
    const height = Math.min(top, reach) - bottom;
    const west = x - left;
    const east = width - west - side;
    const south = y - bottom;
    const north = height - south - side;
    const beside = Math.max(west, east);
    const beyond = Math.max(south, north);
    capacityBefore = Math.max(capacityBefore, Math.min(width, height));
    capacityAfter = Math.max(capacityAfter, Math.min(beside, height), Math.min(beyond, width));
    areaBefore = Math.max(areaBefore, width * height);
    areaAfter = Math.max(areaAfter, beside * height, beyond * width);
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

  const elsewhere = space.capacity(cut);
  const width = Math.min(hole.right, reach) - hole.left;
  const height = Math.min(hole.top, reach) - hole.bottom;
  const scale = Math.max(space.scale, side);
  return (
    outlineScore(2 * space.slack, largestSide) +
    (WEIGHTS.shortSideFit * side) / Math.min(width, height) +
    (WEIGHTS.longSideFit * side) / Math.max(width, height) +
    WEIGHTS.intrusion * Math.min(1, capacityBefore / largestSide) +
    (WEIGHTS.capacityLoss * (Math.max(elsewhere, capacityBefore) - Math.max(elsewhere, capacityAfter))) / side +
    (WEIGHTS.areaLoss * (areaBefore - areaAfter)) / (side * scale) +
    (WEIGHTS.distance * (x + y)) / scale
  );
}

/** Scores the gaps, and clears them for the next position. */
function outlineScore(touching: number, largestSide: number): number {
  const perSide = 1 / largestSide;
  let score = 0;
  for (let at = 0; at < gaps.length; at++) {
    const gap = gaps[at]! * perSide;
    if (gaps[at]! <= touching) score += WEIGHTS.contact;
    gaps[at] = 0;
    if (gap >= 1) continue;
    score += WEIGHTS.waste * 4 * gap * (1 - gap);
    if (gap < NEAR) score += WEIGHTS.nearness * (1 - gap * (1 / NEAR));
  }
  return score / gaps.length;
}
