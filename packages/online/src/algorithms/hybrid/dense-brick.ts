/*
 * The proof of Dynamic Brick's 1/8 needs only that each taken brick has a density of 1/(2√2). Suppose that the board
 * lies in a brick at the origin, of any size and standing or lying, and is that dense in it. Then the board can serve
 * as Dynamic Brick's first brick. Greedy may make any move that leaves the board like that. After Dynamic Brick has
 * taken over, greedy may also fill the taken bricks.
 */
import type { OnlineAlgorithm, Placement, Rectangle, Region } from '@squarena/core';
import { DynamicBrick } from '../dynamic-brick.ts';
import type { Greedy } from '../greedy/index.ts';

interface Run {
  readonly bricks: DynamicBrick;
  /** The short side of its first brick. */
  readonly unit: number;
  readonly isMirrored: boolean;
}

export class DenseBrick implements OnlineAlgorithm {
  private area = 0;
  private right = 0;
  private top = 0;
  /** Null while the board is dense enough to start a run from. */
  private run: Run | null = null;

  constructor(private readonly greedy: Greedy) {}

  place(side: number): Placement {
    const area = this.area + side * side;
    const isDenseWith = (x: number, y: number): boolean =>
      2 * area >= fitBrick(Math.max(this.right, x + side), Math.max(this.top, y + side)) ** 2;
    const plan = this.run && describeRun(this.run);
    let placement = this.greedy.placeIf(
      side,
      (x, y) => isDenseWith(x, y) || (plan !== null && isTaken(plan, x, y, side)),
    );
    placement ??= this.placeInBrick(side);
    if (isDenseWith(placement.x, placement.y)) this.run = null;
    this.area = area;
    this.right = Math.max(this.right, placement.x + side);
    this.top = Math.max(this.top, placement.y + side);
    return placement;
  }

  regions(): Region[] {
    return this.run ? describeRun(this.run) : this.greedy.regions();
  }

  private placeInBrick(side: number): Placement {
    if (!this.run) {
      this.run = {
        bricks: new DynamicBrick(),
        unit: fitBrick(this.right, this.top),
        isMirrored: this.right > this.top,
      };
      this.run.bricks.place(1);
    }
    const { bricks, unit, isMirrored } = this.run;
    const placement = bricks.place(side / unit);
    const x = unit * (isMirrored ? placement.y : placement.x);
    const y = unit * (isMirrored ? placement.x : placement.y);
    this.greedy.record(x, y, side);
    return { ...placement, x, y };
  }
}

/** The short side of the least brick that holds a rectangle. */
function fitBrick(width: number, height: number): number {
  return Math.max(Math.min(width, height), Math.max(width, height) / Math.SQRT2);
}

/** The brick that holds all others, and then the free ones. */
function describeRun({ bricks, unit, isMirrored }: Run): Region[] {
  return bricks
    .regions()
    .map(({ x, y, width, height, ...label }) =>
      isMirrored
        ? { ...label, x: unit * y, y: unit * x, width: unit * height, height: unit * width }
        : { ...label, x: unit * x, y: unit * y, width: unit * width, height: unit * height },
    );
}

function isTaken([whole, ...free]: readonly Rectangle[], x: number, y: number, side: number): boolean {
  const misses = (brick: Rectangle): boolean =>
    x + side <= brick.x || y + side <= brick.y || x >= brick.x + brick.width || y >= brick.y + brick.height;
  return x + side <= whole!.width && y + side <= whole!.height && free.every(misses);
}
