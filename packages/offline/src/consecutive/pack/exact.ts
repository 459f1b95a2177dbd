// Branch and bound for whole squares in a whole rectangle. It finds a packing if there is one.
//
// If there is one, there is one in which no square can slide left or down, so only those are sought. Take any valley
// of the skyline. Either some square stands on its floor, and we branch on the leftmost, or none does, and then none
// starts below its brim, since the lowest would have nothing to stand on. A branch ends when the area left empty, with
// what narrow gaps must add to it, exceeds the container's spare area. That bound follows Korf, "Optimal rectangle
// packing: initial results", ICAPS 2003.
import { type Size, type Square, sumAreas } from '@squarena/core';
import type { Finding, Walk } from '../exhaustive.ts';
import { Skyline } from '../skyline.ts';
import { fillHoles } from './holes.ts';

export function findPacking(sides: readonly number[], container: Size, walk: Walk): Finding {
  if (sumAreas(sides) > container.width * container.height) return 'none';
  // Unit squares fit any cell that the others leave, so they would only multiply the branches.
  const units = sides.filter((side) => side === 1);
  const larger = sides.filter((side) => side > 1);
  const packed = new PackingSearch(larger, container, walk).run();
  const squares = packed && fillHoles(container, packed, units);
  if (squares) return { container, squares };
  return walk.isStopped ? 'stopped' : 'none';
}

class PackingSearch {
  /** The distinct sides, largest first, and how many of each are left. */
  private readonly sides: Int32Array;
  private readonly counts: Int32Array;
  /** A square that cannot slide left has a sum of sides as its x. */
  private readonly isSum: Uint8Array;
  private readonly width: number;
  private readonly height: number;
  private readonly spareArea: number;
  /**
   * Whether there is only one largest square. If so, the search keeps it in the lower left quarter: mirroring can bring
   * it there, and sliding keeps it there. In a square container, transposing also brings it below the diagonal.
   */
  private readonly hasAnchor: boolean;
  private readonly skylines: Skyline[] = [];
  private readonly placed: Square[] = [];
  /** Scratch space: for each distinct side, the area of the gaps that take this side and no larger one. */
  private readonly gapAreas: Float64Array;

  constructor(
    private readonly all: readonly number[],
    container: Size,
    private readonly walk: Walk,
  ) {
    this.sides = Int32Array.from(new Set(all)).sort().reverse();
    this.counts = this.sides.map((side) => all.filter((other) => other === side).length);
    this.gapAreas = new Float64Array(this.sides.length + 1);
    this.isSum = sumsOf(all, Math.max(container.width, container.height));
    this.width = this.isSum.lastIndexOf(1, container.width);
    this.height = this.isSum.lastIndexOf(1, container.height);
    this.spareArea = all.reduce((area, side) => area - side * side, this.width * this.height);
    this.hasAnchor = this.counts[0] === 1;
  }

  run(): Square[] | null {
    this.skylineAt(0);
    return this.descend(0, this.spareArea, this.all.length) ? this.placed.reverse() : null;
  }

  private descend(depth: number, spare: number, left: number): boolean {
    if (left === 0) return true;
    const skyline = this.skylines[depth]!;
    if (!this.walk.enters(depth) || !this.hasRoomForLargest(skyline) || this.leastWaste(skyline) > spare) return false;
    const { sides, counts } = this;
    const valley = skyline.narrowestValley(0);
    const start = skyline.edges[valley]!;
    const end = skyline.edges[valley + 1]!;
    const y = skyline.heights[valley]!;
    const wall = skyline.leftOf(valley) - y;
    const room = Math.min(end - start, this.height - y);
    const next = this.skylineAt(depth + 1);

    for (let kind = 0; kind < sides.length; kind++) {
      const side = sides[kind]!;
      if (counts[kind] === 0 || side > room) continue;
      // Away from the valley's wall, a square must rise above it to find something to lean on.
      let lastX = side > wall ? Math.min(end - side, start + Math.floor(spare / wall)) : start;
      let firstX = start;
      if (kind === 0 && this.hasAnchor) {
        if (2 * y + side > this.height) continue;
        if (this.width === this.height) firstX = Math.max(start, y);
        lastX = Math.min(lastX, (this.width - side) >> 1);
      }
      counts[kind]!--;
      for (let x = firstX; x <= lastX && !this.walk.isStopped; x++) {
        if (!this.isSum[x]) continue;
        this.lay(depth, start, y + wall, x, y, side);
        if (!this.descend(depth + 1, spare - (x - start) * wall, left - 1)) continue;
        this.placed.push({ x, y, side });
        return true;
      }
      counts[kind]!++;
    }

    const brim = skyline.brimOf(valley);
    const waste = (end - start) * (brim - y);
    if (waste > spare) return false;
    next.raise(skyline, start, end, brim);
    return this.descend(depth + 1, spare - waste, left);
  }

  /** Makes the next depth's skyline: the square, and the strip from `start` up to it filled to `stripTop`. */
  private lay(depth: number, start: number, stripTop: number, x: number, y: number, side: number): void {
    let base = this.skylines[depth]!;
    if (x > start) {
      const withStrip = this.skylineAt(depth + 2);
      withStrip.raise(base, start, x, stripTop);
      base = withStrip;
    }
    this.skylines[depth + 1]!.raise(base, x, x + side, y + side);
  }

  private hasRoomForLargest(skyline: Skyline): boolean {
    let kind = 0;
    while (this.counts[kind] === 0) kind++;
    const side = this.sides[kind]!;
    // The only largest square stays in the lower left quarter, so its range of positions is halved.
    const shift = kind === 0 && this.hasAnchor ? 1 : 0;
    return skyline.hasRoomFor(side, (this.width - side) >> shift, (this.height - side) >> shift);
  }

  /** The area of narrow gaps that the squares small enough for them cannot fill, even if they could take any shape. */
  private leastWaste(skyline: Skyline): number {
    const { sides, counts, gapAreas, height } = this;
    for (let segment = 0; segment < skyline.count; segment++) {
      const floor = skyline.heights[segment]!;
      const width = skyline.widthOf(segment);
      const depth = Math.max(0, skyline.brimOf(segment) - floor);
      const headroom = height - floor;
      this.addGap(Math.min(width, headroom), width * depth);
      this.addGap(headroom, width * (headroom - depth));
    }
    let waste = gapAreas[sides.length]!;
    let supply = 0;
    gapAreas[sides.length] = 0;
    for (let kind = sides.length - 1; kind > 0; kind--) {
      supply += counts[kind]! * sides[kind]! * sides[kind]! - gapAreas[kind]!;
      gapAreas[kind] = 0;
      if (supply >= 0) continue;
      waste -= supply;
      supply = 0;
    }
    return waste;
  }

  private addGap(length: number, area: number): void {
    const { sides } = this;
    if (area === 0 || length >= sides[0]!) return;
    let kind = sides.length;
    while (sides[kind - 1]! <= length) kind--;
    this.gapAreas[kind]! += area;
  }

  private skylineAt(depth: number): Skyline {
    this.skylines[depth] ??= new Skyline(this.width, this.height, this.all.length + 3);
    return this.skylines[depth];
  }
}

function sumsOf(sides: readonly number[], most: number): Uint8Array {
  const isSum = new Uint8Array(most + 1);
  isSum[0] = 1;
  for (const side of sides) {
    for (let sum = most; sum >= side; sum--) isSum[sum]! |= isSum[sum - side]!;
  }
  return isSum;
}
