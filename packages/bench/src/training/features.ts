// The numbers that describe one position of one square. docs/training.md explains each.
import { greater, lesser, Trial } from '@squarena/online';
import type { Candidate, FreeSpace } from '@squarena/space';

/** The gaps around a square are measured against these shares of the largest side so far. */
const GAP_SCALES = [32, 16, 8, 4, 2, 1];
/** For each scale, the gaps that are within it and within no smaller one. The last entry takes the rest, and is never read. */
const gapCounts = new Float64Array(GAP_SCALES.length + 1);
const gapSums = new Float64Array(GAP_SCALES.length + 1);

/** Where each feature stands in a row. Users' models depend on that, so a new one goes at the end. */
export const COLUMN = {
  x: 0,
  y: 1,
  side: 2,
  largestSide: 3,
  fill: 4,
  budgetLeft: 5,
  places: 6,
  capacity: 7,
  nearWall: 8,
  farWall: 9,
  growth: 10,
  shortFit: 11,
  longFit: 12,
  shortRest: 13,
  longRest: 14,
  contact: 15,
  touchingEdges: 16,
  widestGap: 17,
  gapsWithin: 18,
  cutCapacity: 24,
  cutCapacityAfter: 25,
  capacityAfter: 26,
  intrusion: 27,
  capacityLost: 28,
  areaLost: 29,
} as const;

/** The names of a row's numbers, as Python spells them. */
export const FEATURES: readonly string[] = Object.keys(COLUMN).flatMap((key) => {
  const name = key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
  return key === 'gapsWithin' ? GAP_SCALES.map((share) => `${name}_1/${share}`) : name;
});

/** What all positions of one square have in common. */
export interface Situation {
  readonly side: number;
  readonly largestSide: number;
  /** The area of the squares so far, and the area that may still be offered after this one, if that is limited. */
  readonly area: number;
  readonly budgetLeft: number | undefined;
  readonly places: number;
}

/** Writes the features of one position after another. */
export class FeatureWriter {
  private readonly trial: Trial;
  /** The container. A dynamic one is taken to be as large as this square could make it. */
  private width = 0;
  private height = 0;
  private capacity = 0;
  /** The start of a row, with the features that all positions share. */
  private readonly common = new Float64Array(COLUMN.capacity + 1);

  constructor(private readonly space: FreeSpace) {
    this.trial = new Trial(space.index);
  }

  start({ side, largestSide, area, budgetLeft, places }: Situation): void {
    const { space, trial, common } = this;
    const { container, scale } = space;
    const isDynamic = container === 'dynamic';
    const { width, height } = isDynamic ? { width: scale + side, height: scale + side } : container;
    const unit = 1 / Math.max(width, height);
    const fill = area / (isDynamic ? scale ** 2 || 1 : width * height);
    this.width = width;
    this.height = height;
    this.capacity = space.capacity();
    trial.side = side;
    trial.largestSide = largestSide;
    trial.slack = space.slack;
    trial.reach = isDynamic ? width : Infinity;
    common[COLUMN.side] = side * unit;
    common[COLUMN.largestSide] = largestSide * unit;
    common[COLUMN.fill] = fill;
    common[COLUMN.budgetLeft] = budgetLeft === undefined ? 1 - fill : budgetLeft / (width * height);
    common[COLUMN.places] = places;
    common[COLUMN.capacity] = this.capacity * unit;
  }

  /** Writes `FEATURES.length` numbers into `rows`, from index `start` on. */
  write({ x, y, hole }: Candidate, rows: Float64Array, start: number): void {
    const { space, trial, width, height, capacity, common } = this;
    const { side, largestSide } = trial;
    const unit = 1 / Math.max(width, height);
    rows[start + COLUMN.x] = x;
    rows[start + COLUMN.y] = y;
    for (let column = COLUMN.side; column <= COLUMN.capacity; column++) rows[start + column] = common[column]!;

    const across = Math.abs(lesser(x, width - x - side));
    const up = Math.abs(lesser(y, height - y - side));
    rows[start + COLUMN.nearWall] = lesser(across, up) * unit;
    rows[start + COLUMN.farWall] = greater(across, up) * unit;
    rows[start + COLUMN.growth] = measureGrowth(space, x, y, side) / side;

    const holeWidth = Math.min(hole.width, trial.reach - hole.x);
    const holeHeight = Math.min(hole.height, trial.reach - hole.y);
    const short = greater(side, lesser(holeWidth, holeHeight));
    const long = greater(side, greater(holeWidth, holeHeight));
    rows[start + COLUMN.shortFit] = side / short;
    rows[start + COLUMN.longFit] = side / long;
    rows[start + COLUMN.shortRest] = lesser(1, (short - side) / largestSide);
    rows[start + COLUMN.longRest] = lesser(1, (long - side) / largestSide);

    trial.moveTo(x, y, space.index.find(x, y, x + side, y + side));
    this.writeGaps(x, y, rows, start);
    const { capacityBefore, capacityAfter, areaLoss } = trial;
    // Most positions leave the largest hole alone, and then no search for the next one is needed.
    const elsewhere = capacityBefore < capacity - space.slack ? capacity : space.capacityBeside(x, y, side);
    rows[start + COLUMN.cutCapacity] = capacityBefore * unit;
    rows[start + COLUMN.cutCapacityAfter] = capacityAfter * unit;
    const left = greater(elsewhere, capacityAfter);
    rows[start + COLUMN.capacityAfter] = left * unit;
    rows[start + COLUMN.intrusion] = lesser(1, capacityBefore / largestSide);
    rows[start + COLUMN.capacityLost] = greater(0, capacity - left) / side;
    rows[start + COLUMN.areaLost] = (areaLoss * unit) / side;
  }

  /** `contact`, `touching_edges`, `widest_gap` and each `gaps_within`, from four points on each edge. */
  private writeGaps(x: number, y: number, rows: Float64Array, start: number): void {
    const { trial } = this;
    const perLargest = 1 / trial.largestSide;
    const touch = 2 * this.space.slack;
    let touching = 0;
    let edges = 0;
    let widest = 0;
    for (let axis = 0; axis < 2; axis++) {
      const gaps = axis === 0 ? trial.measureGaps(0, x, y) : trial.measureGaps(1, y, x);
      for (let point = 0; point < 8; point++) {
        const gap = gaps[point]!;
        const touches = +(gap <= touch);
        touching += touches;
        edges |= touches << (2 * axis + (point >> 2));
        widest = greater(widest, gap);
        // Each scale is twice the one before, so the highest bit names the first that the gap is within.
        const share = lesser(1.5, gap * perLargest);
        const scale = 32 - Math.clz32(share * GAP_SCALES[0]!);
        gapCounts[scale]!++;
        gapSums[scale]! += share;
      }
    }
    for (let scale = 0, count = 0, sum = 0; scale < GAP_SCALES.length; scale++) {
      count += gapCounts[scale]!;
      sum += gapSums[scale]!;
      gapCounts[scale] = gapSums[scale] = 0;
      rows[start + COLUMN.gapsWithin + scale] = (count - GAP_SCALES[scale]! * sum) / 16;
    }
    rows[start + COLUMN.contact] = touching / 16;
    rows[start + COLUMN.touchingEdges] = (edges & 1) + ((edges >> 1) & 1) + ((edges >> 2) & 1) + (edges >> 3);
    rows[start + COLUMN.widestGap] = widest / Math.max(this.width, this.height);
  }
}

/** How much wider a square makes the container. */
export function measureGrowth({ container, scale }: FreeSpace, x: number, y: number, side: number): number {
  return container === 'dynamic' ? Math.max(0, Math.max(x, y) + side - scale) : 0;
}
