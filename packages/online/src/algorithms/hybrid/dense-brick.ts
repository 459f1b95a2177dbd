/*
 * The proof of Dynamic Brick's 1/8 needs only that each taken brick has a density of 1/(2√2). Suppose that the board
 * lies in a brick at the origin, of any size and standing or lying, and is that dense in it. Then the board can serve
 * as Dynamic Brick's first brick. Greedy may make any move that leaves the board like that. After Dynamic Brick has
 * taken over, greedy may also fill the taken bricks. A row may lie wherever such a move could, counted at its full size.
 */
import type { OnlineAlgorithm, Placement, Rectangle, Region } from '@squarena/core';
import { DynamicBrick } from '../dynamic-brick.ts';
import type { Greedy } from '../greedy/index.ts';
import { RowCutter } from '../strips/row-cutter.ts';
import { type RowSource, Rows } from '../strips/rows.ts';

interface Run {
  readonly bricks: DynamicBrick;
  /** The short side of its first brick. */
  readonly unit: number;
  readonly isMirrored: boolean;
}

export class DenseBrick implements OnlineAlgorithm {
  private right = 0;
  private top = 0;
  /** Null while the board is dense enough to start a run from. */
  private run: Run | null = null;
  private readonly rows: Rows;
  private readonly cutter: RowCutter;

  constructor(private readonly greedy: Greedy) {
    this.rows = new Rows(greedy.space);
    this.cutter = new RowCutter(greedy.space);
  }

  place(side: number): Placement {
    const { rows } = this;
    const placement =
      rows.placeInOwnRow(side) ?? (rows.isFor(side) ? rows.place(side, this.cutRow) : null) ?? this.placeAlone(side);
    rows.notePlaced(side);
    return placement;
  }

  regions(): Region[] {
    return [...(this.run ? describeRun(this.run) : this.greedy.regions()), ...this.rows.regions()];
  }

  private placeAlone(side: number): Placement {
    const area = this.rows.placedArea + side * side;
    const isAllowed = this.conditionAt(area);
    const placement =
      this.greedy.placeIf(side, (x, y) => isAllowed({ x, y, width: side, height: side })) ?? this.placeInBrick(side);
    this.noteTaken({ x: placement.x, y: placement.y, width: side, height: side }, area);
    return placement;
  }

  private readonly cutRow: RowSource = (thickness, length) => {
    const row = this.cutter.cut(thickness, length, this.conditionAt(this.rows.placedArea));
    if (row) this.noteTaken(row.rest(), this.rows.placedArea);
    return row;
  };

  /** Where space may be taken, if that leaves this area placed. */
  private conditionAt(area: number): (taken: Rectangle) => boolean {
    const plan = this.run && describeRun(this.run);
    return (taken) => this.isDenseWith(taken, area) || (plan !== null && isInTakenBricks(plan, taken));
  }

  private isDenseWith({ x, y, width, height }: Rectangle, area: number): boolean {
    return 2 * area >= fitBrick(Math.max(this.right, x + width), Math.max(this.top, y + height)) ** 2;
  }

  private noteTaken(taken: Rectangle, area: number): void {
    if (this.isDenseWith(taken, area)) this.run = null;
    this.right = Math.max(this.right, taken.x + taken.width);
    this.top = Math.max(this.top, taken.y + taken.height);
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

function isInTakenBricks([whole, ...free]: readonly Rectangle[], { x, y, width, height }: Rectangle): boolean {
  const misses = (brick: Rectangle): boolean =>
    x + width <= brick.x || y + height <= brick.y || x >= brick.x + brick.width || y >= brick.y + brick.height;
  return x + width <= whole!.width && y + height <= whole!.height && free.every(misses);
}
