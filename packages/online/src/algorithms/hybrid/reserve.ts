/*
 * The reserve rule, in units of the container's side. With area A placed and an empty square of side L, at most 2/5 − A
 * is still to come, and a fresh run of Brubach's algorithm in that square takes 2/5 · L². So the guarantee is safe while
 * 2/5 · L² + A ≥ 2/5. That holds on the empty board. Greedy may make only moves after which it holds, and a row may be
 * cut only where it does, with the whole row counted as taken. A square that goes into such a row only adds to A.
 */
import type { OnlineAlgorithm, Placement, Rectangle, Region } from '@squarena/core';
import { FreeSpace } from '@squarena/space';
import type { Greedy } from '../greedy/index.ts';
import type { Row } from '../strips/row.ts';
import { RowCutter } from '../strips/row-cutter.ts';
import { type RowSource, Rows } from '../strips/rows.ts';
import { BrubachRun } from './brubach-run.ts';

const GUARANTEED_AREA = 2 / 5;
/** This margin allows for a caller whose sum of the same areas rounds differently. */
const MARGIN = 1e-9;
/** A vertical shelf has a hole for each of its squares. So in a long stream, a shelf of sides below this counts as solid. */
const TINY_SIDE = 1 / 128;
/** Rows also fill the space of Brubach's algorithm better, so they pay on shorter streams here than in `strips`. */
const LONG_COUNT = 25_000;
/** A piece is worth buying if it holds this many rows. */
const LEAST_ROWS_BOUGHT = 6;

export class Reserve implements OnlineAlgorithm {
  /** The run that is under way. There is none while the reserve rule holds. */
  private run: BrubachRun | null = null;
  private readonly rows: Rows;
  private readonly cutter: RowCutter;
  /** The space that runs have bought. Greedy counts it as taken. */
  private bought: { readonly space: FreeSpace; readonly cutter: RowCutter } | undefined;
  /** The last vertical shelf of each width that was made solid. */
  private readonly solidShelves = new Map<number, Rectangle>();

  constructor(
    private readonly greedy: Greedy,
    private readonly width: number,
  ) {
    this.rows = new Rows(greedy.space, LONG_COUNT);
    this.cutter = new RowCutter(greedy.space);
  }

  place(side: number): Placement | null {
    const placement = this.rows.placeInOwnRow(side) ?? this.placeElsewhere(side);
    if (placement) this.rows.notePlaced(side);
    return placement;
  }

  regions(): Region[] {
    return [...(this.run ?? this.greedy).regions(), ...this.rows.regions()];
  }

  private placeElsewhere(side: number): Placement | null {
    const { rows, greedy } = this;
    const inRow = rows.isFor(side) ? rows.place(side, this.cutRow) : null;
    if (inRow) return inRow;
    const fill = this.fillWith(side);
    if (fill > GUARANTEED_AREA + MARGIN) return this.endRun(greedy.place(side)) ?? rows.placeAnywhere(side);
    return this.endRun(this.placeKeepingReserve(side, fill)) ?? this.placeInReserve(side);
  }

  private fillWith(side: number): number {
    return (this.rows.placedArea + side * side) / this.width ** 2;
  }

  /** The least side of the empty square that the rule asks for. */
  private reserveFor(fill: number): number {
    return this.width * Math.sqrt(Math.max(0, 1 - (fill - MARGIN) / GUARANTEED_AREA));
  }

  /** Ends the run of Brubach's algorithm if something else has taken free space, which may be in the run's way. */
  private endRun<Move>(move: Move | null): Move | null {
    if (move) this.run = null;
    return move;
  }

  private placeKeepingReserve(side: number, fill: number): Placement | null {
    const least = this.reserveFor(fill);
    if (this.run && this.greedy.space.roughCapacity() < least) return null;
    return this.greedy.placeIf(side, (_x, _y, capacity) => capacity >= least);
  }

  private placeInReserve(side: number): Placement | null {
    const run = this.run ?? this.startRun();
    const placement = run.place(side);
    if (!placement) return null;
    this.run = run;
    const isTiny = this.rows.isFor(side) && side < TINY_SIDE * run.reserve.side;
    if (isTiny) this.makeSolid(run.verticalShelfOf(side)!);
    else this.greedy.record(placement.x, placement.y, side);
    return placement;
  }

  private startRun(): BrubachRun {
    const { space } = this.greedy;
    const { left, bottom, capacity } = space.describe(space.findLargest());
    return new BrubachRun({ x: left, y: bottom, side: capacity }, this.rows.placedArea);
  }

  private makeSolid(shelf: Rectangle): void {
    const last = this.solidShelves.get(shelf.width);
    if (last?.x === shelf.x && last.y === shelf.y) return;
    this.solidShelves.set(shelf.width, shelf);
    this.greedy.space.occupy(shelf.x, shelf.y, shelf.width, shelf.height);
  }

  /** Space that was bought comes first, then free space as the rule allows, and then a new purchase. */
  private readonly cutRow: RowSource = (thickness, length) =>
    this.bought?.cutter.cut(thickness, length) ??
    this.endRun(this.cutKeepingReserve(thickness, length)) ??
    this.buyRow(thickness, length);

  private cutKeepingReserve(thickness: number, length: number): Row | null {
    const { space } = this.greedy;
    const least = this.reserveFor(this.fillWith(0));
    if (least === 0) return this.cutter.cut(thickness, length);
    if (space.roughCapacity() < least) return null;
    const hole = space.describe(space.findLargest());
    return this.cutter.cut(thickness, length, ({ x, y, width, height }) => {
      const beside = Math.max(x - hole.left, hole.right - x - width, y - hole.bottom, hole.top - y - height);
      return Math.min(beside, hole.capacity) >= least;
    });
  }

  private buyRow(thickness: number, length: number): Row | null {
    const piece = this.run?.buy(this.rows.placedArea, LEAST_ROWS_BOUGHT * thickness);
    if (!piece) return null;
    const { x, y, width, height } = piece;
    const { space } = this.greedy;
    space.occupy(x, y, width, height);
    if (!this.bought) {
      const own = FreeSpace.none(space);
      own.mostHoles = space.mostHoles;
      this.bought = { space: own, cutter: new RowCutter(own) };
    }
    this.bought.space.index.add(x, y, x + width, y + height);
    return this.bought.cutter.cut(thickness, length);
  }
}
