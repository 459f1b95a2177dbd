import { type Container, grownSide, longerSideOf, MIN_RELATIVE_SIDE, type Square, toleranceFor } from '@squarena/core';
import { cutsInto, type Hole, holeOf, piecesAround } from './hole.ts';
import { HoleTree } from './hole-tree.ts';
import { HolesByCapacity } from './holes-by-capacity.ts';

/** All the free space of a board, as its maximal empty rectangles: every legal square lies inside one of them. */
export class FreeSpace {
  /** The container's longer side, as it is now. */
  scale: number;
  /** In the dynamic container, the holes that go on without end. They are in no order of capacity. */
  private readonly openHoles = new Set<Hole>();
  private readonly tree = new HoleTree();
  private readonly closedHoles = new HolesByCapacity();

  private constructor(
    readonly container: Container,
    scale: number,
    holes: readonly Hole[],
  ) {
    this.scale = scale;
    for (const hole of holes) this.add(hole);
  }

  static around(container: Container, squares: Iterable<Square>): FreeSpace {
    const space =
      container === 'dynamic'
        ? new FreeSpace(container, 0, [holeOf(0, 0, Infinity, Infinity)])
        : new FreeSpace(container, longerSideOf(container), [holeOf(0, 0, container.width, container.height)]);
    for (const { x, y, side } of squares) space.occupy(x, y, side);
    return space;
  }

  copy(leastCapacity: number): FreeSpace {
    return new FreeSpace(this.container, this.scale, this.holes(leastCapacity));
  }

  /** A hole may be cut into by this much, and a fit may be short by as much again. */
  get slack(): number {
    return toleranceFor(this.scale) / 4;
  }

  holes(leastCapacity = 0): Hole[] {
    const open = [...this.openHoles].filter(({ capacity }) => capacity >= leastCapacity);
    return [...this.closedHoles.smallestFrom(leastCapacity, Infinity), ...open];
  }

  /** Up to `count` of the narrowest closed holes that hold a square. */
  tightestHoles(side: number, count: number): Hole[] {
    return this.closedHoles.smallestFrom(side - this.slack, count);
  }

  /** The same among the open holes, when they are cut off at `reach`. */
  tightestOpenHoles(side: number, reach: number, count: number): Hole[] {
    const least = side - toleranceFor(reach) / 4;
    const within = ({ left, bottom, capacity }: Hole): number => Math.min(capacity, reach - left, reach - bottom);
    const fitting: Hole[] = [];
    for (const hole of this.openHoles) if (within(hole) >= least) fitting.push(hole);
    return fitting.sort((a, b) => within(a) - within(b)).slice(0, count);
  }

  /** The least side that a dynamic container needs for a square in one of its open holes. */
  leastReachFor(side: number): number {
    const least = side - this.slack;
    let nearest = Infinity;
    for (const { left, bottom, capacity } of this.openHoles) {
      if (capacity >= least) nearest = Math.min(nearest, Math.max(left, bottom));
    }
    return Math.max(this.scale, nearest + side);
  }

  largestHoles(count: number): Hole[] {
    return this.closedHoles.largest(count);
  }

  /** The side of the largest square that fits a closed hole other than `others`. */
  capacity(others: readonly Hole[] = []): number {
    return this.closedHoles.largestBut(others);
  }

  holesCutBy(x: number, y: number, side: number): Hole[] {
    return this.tree.near(x, y, side, this.slack);
  }

  occupy(x: number, y: number, side: number): void {
    if (this.container === 'dynamic') this.scale = grownSide(this.scale, x, y, side);
    const { slack } = this;
    const cut: Hole[] = [];
    const neighbours: Hole[] = [];
    for (const hole of this.tree.near(x, y, side, -slack))
      (cutsInto(hole, x, y, side, slack) ? cut : neighbours).push(hole);
    for (const hole of cut) this.remove(hole);
    const square = { left: x, bottom: y, right: x + side, top: y + side };
    for (const piece of piecesAround(cut, neighbours, square, MIN_RELATIVE_SIDE * this.scale - slack)) this.add(piece);
  }

  private add(hole: Hole): void {
    this.tree.add(hole);
    if (isOpen(hole)) this.openHoles.add(hole);
    else this.closedHoles.add(hole);
  }

  private remove(hole: Hole): void {
    this.tree.remove(hole);
    if (isOpen(hole)) this.openHoles.delete(hole);
    else this.closedHoles.remove(hole);
  }
}

function isOpen({ right, top }: Hole): boolean {
  return right === Infinity || top === Infinity;
}
