import { longerSideOf, type Position, type Rectangle, type Size, toleranceFor } from '../geometry.ts';

/**
 * The lower-left corner of the lowest, then leftmost, part of the container that no box covers, or null for a
 * cover. Cracks up to the tolerance do not count. A sweep from the floor up, in O(n log n).
 */
export function findUncovered(container: Size, boxes: readonly Rectangle[]): Position | null {
  const tolerance = toleranceFor(longerSideOf(container));
  const [lastX, lastY] = [container.width - tolerance, container.height - tolerance];
  const finite = boxes.filter(({ x, y }) => Number.isFinite(x) && Number.isFinite(y));
  // A bare patch can begin only at the left wall or at a right edge, and on the floor or on a top edge.
  const columns = startsWithin(
    finite.map(({ x, width }) => x + width),
    lastX,
  );
  const rows = startsWithin(
    finite.map(({ y, height }) => y + height),
    lastY,
  );
  const entering = finite.toSorted((a, b) => a.y - b.y);
  const leaving = finite.toSorted((a, b) => a.y + a.height - (b.y + b.height));
  const depths = new Depths(columns.length);
  const layOver = ({ x, width }: Rectangle, layers: number): void =>
    depths.add(countBelow(columns, x - tolerance), countBelow(columns, x + width), layers);

  let entered = 0;
  let left = 0;
  for (const y of rows) {
    for (; entered < entering.length && entering[entered]!.y - tolerance <= y; entered++)
      layOver(entering[entered]!, 1);
    for (; left < leaving.length && leaving[left]!.y + leaving[left]!.height <= y; left++) layOver(leaving[left]!, -1);
    const bare = depths.firstBare();
    if (bare !== null) return { x: columns[bare]!, y };
  }
  return null;
}

function startsWithin(edges: readonly number[], end: number): Float64Array {
  return Float64Array.from([0, ...edges.filter((edge) => edge > 0 && edge < end)]).sort();
}

function countBelow(sorted: Float64Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Counts the boxes over each column, in a segment tree. `own` counts the boxes that span a node's whole range, and
 * `least` is the lowest count in that range.
 */
class Depths {
  private readonly own: Int32Array;
  private readonly least: Int32Array;

  constructor(private readonly count: number) {
    this.own = new Int32Array(4 * count);
    this.least = new Int32Array(4 * count);
  }

  add(from: number, to: number, layers: number, node = 1, low = 0, high = this.count): void {
    if (to <= low || high <= from) return;
    if (from <= low && high <= to) {
      this.own[node]! += layers;
      this.least[node]! += layers;
      return;
    }
    const middle = (low + high) >>> 1;
    this.add(from, to, layers, 2 * node, low, middle);
    this.add(from, to, layers, 2 * node + 1, middle, high);
    this.least[node] = this.own[node]! + Math.min(this.least[2 * node]!, this.least[2 * node + 1]!);
  }

  firstBare(node = 1, low = 0, high = this.count): number | null {
    if (this.least[node]! > 0) return null;
    if (high - low === 1) return low;
    const middle = (low + high) >>> 1;
    return this.firstBare(2 * node, low, middle) ?? this.firstBare(2 * node + 1, middle, high);
  }
}
