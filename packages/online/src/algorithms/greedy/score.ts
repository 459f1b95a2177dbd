import { type Axis, enlarge, type HoleIndex, otherAxis } from '@squarena/space';

/**
 * An evolution strategy found these weights. It maximised mean fill on seeds from 900,000 up, and the benchmarks use
 * lower seeds.
 */
export const WEIGHTS = {
  /** The share of the square's outline that touches a wall or another square. */
  contact: 1.3,
  /** The share of its outline that nearly touches one. Such narrow gaps lose almost nothing. */
  nearness: 7,
  /** Gaps beside it that are wide enough to matter and too narrow for the next large square. */
  waste: -2.2,
  shortSideFit: 1.4,
  longSideFit: 0.45,
  /** The largest hole that it cuts into: small squares should keep out of holes that large ones need. */
  intrusion: -2,
  /** How much it shrinks the largest square that would still fit anywhere. */
  capacityLoss: -1.1,
  /** How much area it takes from the largest rectangle that it cuts into. */
  areaLoss: -3,
  distance: -0.1,
} as const;

/** A gap counts as near up to this part of the largest side so far. */
const NEAR = 0.3;

/** The samples of two opposite edges. */
const gaps: Float64Array = /* @__PURE__ */ new Float64Array(8);

/** One square, and the holes that it would cut into at the position that is being tried. */
export class Trial {
  side = 0;
  /** The largest side so far, as a guess at what is still to come. */
  largestSide = 0;
  /** Where the walls of a dynamic container will stand; infinite for a fixed one. */
  reach = Infinity;
  slack = 0;
  /** The greatest capacity and area among those holes, now and with the square in them. */
  capacityBefore = 0;
  capacityAfter = 0;
  areaLoss = 0;
  /** The first `cutCount` are the holes that the square cuts into. */
  private cut: Int32Array = new Int32Array(16);
  private cutCount = 0;

  constructor(private readonly holes: HoleIndex) {}

  /**
   * Moves the square to (x, y). The first `around` results of the last `holes.find` must include every hole that it
   * cuts there.
   */
  moveTo(x: number, y: number, around: number): void {
    while (around > this.cut.length) this.cut = enlarge(this.cut);
    const { side, reach, slack, cut, holes } = this;
    let count = 0;
    for (let at = 0; at < around; at++) {
      const hole = holes.found(at);
      cut[count] = hole;
      count += +holes.isCutBy(hole, x, y, x + side, y + side, slack);
    }
    let capacityBefore = 0;
    let capacityAfter = 0;
    let areaBefore = 0;
    let areaAfter = 0;
    for (let at = 0; at < count; at++) {
      const hole = cut[at]!;
      const left = holes.left(hole);
      const bottom = holes.bottom(hole);
      const width = Math.min(holes.right(hole), reach) - left;
      const height = Math.min(holes.top(hole), reach) - bottom;
      const west = x - left;
      const south = y - bottom;
      const beside = greater(west, width - west - side);
      const beyond = greater(south, height - south - side);
      capacityBefore = greater(capacityBefore, lesser(width, height));
      capacityAfter = greater(capacityAfter, greater(lesser(beside, height), lesser(beyond, width)));
      areaBefore = greater(areaBefore, width * height);
      areaAfter = greater(areaAfter, greater(beside * height, beyond * width));
    }
    this.cutCount = count;
    this.capacityBefore = capacityBefore;
    this.capacityAfter = capacityAfter;
    this.areaLoss = areaBefore - areaAfter;
  }

  /** The mean score of the gaps that `measureGaps` gives. */
  scoreEdges(axis: Axis, near: number, start: number): number {
    this.measureGaps(axis, near, start);
    let score = 0;
    for (let sample = 0; sample < 8; sample++) score += this.scoreGap(gaps[sample]!);
    return score / 8;
  }

  /**
   * The gaps before the square on one axis at four points of its edge, and then the four after it. `near` is its
   * position on that axis, and `start` on the other. The array is valid until the next call.
   */
  measureGaps(axis: Axis, near: number, start: number): Float64Array {
    const { side, reach, cut, cutCount, holes } = this;
    const along = otherAxis(axis);
    // Eight variables are much faster than an array here.
    let before0 = 0;
    let before1 = 0;
    let before2 = 0;
    let before3 = 0;
    let after0 = 0;
    let after1 = 0;
    let after2 = 0;
    let after3 = 0;

    for (let at = 0; at < cutCount; at++) {
      const hole = cut[at]!;
      const before = near - holes.low(hole, axis);
      const after = Math.min(holes.high(hole, axis), reach) - near - side;
      const from = holes.low(hole, along) - start;
      const to = holes.high(hole, along) - start;
      const faces0 = +(from < side * 0.125) & +(to > side * 0.125);
      const faces1 = +(from < side * 0.375) & +(to > side * 0.375);
      const faces2 = +(from < side * 0.625) & +(to > side * 0.625);
      const faces3 = +(from < side * 0.875) & +(to > side * 0.875);
      before0 = greater(before0, before * faces0);
      before1 = greater(before1, before * faces1);
      before2 = greater(before2, before * faces2);
      before3 = greater(before3, before * faces3);
      after0 = greater(after0, after * faces0);
      after1 = greater(after1, after * faces1);
      after2 = greater(after2, after * faces2);
      after3 = greater(after3, after * faces3);
    }
    gaps[0] = before0;
    gaps[1] = before1;
    gaps[2] = before2;
    gaps[3] = before3;
    gaps[4] = after0;
    gaps[5] = after1;
    gaps[6] = after2;
    gaps[7] = after3;
    return gaps;
  }

  scoreGap(length: number): number {
    const gap = length / this.largestSide;
    return (
      WEIGHTS.contact * +(length <= 2 * this.slack) +
      WEIGHTS.waste * 4 * gap * greater(0, 1 - gap) +
      WEIGHTS.nearness * greater(0, 1 - gap * (1 / NEAR))
    );
  }
}

// These replace Math.max and Math.min, which compile to branches that the processor would mispredict half of the time.
// They work for finite numbers only.
export function greater(a: number, b: number): number {
  return (a + b + Math.abs(a - b)) * 0.5;
}

export function lesser(a: number, b: number): number {
  return (a + b - Math.abs(a - b)) * 0.5;
}
