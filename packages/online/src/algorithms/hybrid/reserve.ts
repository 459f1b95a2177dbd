/*
 * The reserve rule, in units of the container's side. With area A placed and an empty square of side L, at most 2/5 − A
 * is still to come, and a fresh run of Brubach's algorithm in that square takes 2/5 · L². So the guarantee is safe while
 * 2/5 · L² + A ≥ 2/5. That holds on the empty board, and greedy may make only moves after which it holds.
 */
import type { OnlineAlgorithm, Placement, Rectangle, Region, Square } from '@squarena/core';
import { Brubach } from '../brubach.ts';
import type { Greedy } from '../greedy/index.ts';

const GUARANTEED_AREA = 2 / 5;
/** This margin allows for a caller whose sum of the same areas rounds differently. */
const MARGIN = 1e-9;
/**
 * A vertical shelf of tiny squares has a hole for each of them. So after this many squares, such a shelf counts as
 * solid.
 */
const EXACT_SQUARES = 4096;
const TINY_SIDE = 1 / 1024;

interface Run {
  readonly brubach: Brubach;
  readonly reserve: Square;
}

export class Reserve implements OnlineAlgorithm {
  private fill = 0;
  private count = 0;
  /** The run that made the last move. */
  private run: Run | null = null;
  private readonly solidShelves = new WeakSet<Rectangle>();

  constructor(
    private readonly greedy: Greedy,
    private readonly width: number,
  ) {}

  place(side: number): Placement | null {
    const fill = this.fill + (side / this.width) ** 2;
    const placement =
      fill > GUARANTEED_AREA + MARGIN
        ? this.endRun(this.greedy.place(side))
        : (this.endRun(this.placeKeepingReserve(side, fill)) ?? this.placeInReserve(side));
    if (!placement) return null;
    this.fill = fill;
    this.count++;
    return placement;
  }

  capacity(): number {
    return this.greedy.capacity();
  }

  regions(): Region[] {
    if (!this.run) return this.greedy.regions();
    const { x, y, side } = this.run.reserve;
    return this.run.brubach.regions().map((region) => ({
      ...region,
      x: x + side * region.x,
      y: y + side * region.y,
      width: side * region.width,
      height: side * region.height,
    }));
  }

  /** Ends the run of Brubach's algorithm if greedy has moved, because greedy's square may be in the run's way. */
  private endRun(placement: Placement | null): Placement | null {
    if (placement) this.run = null;
    return placement;
  }

  private placeKeepingReserve(side: number, fill: number): Placement | null {
    const least = this.width * Math.sqrt(Math.max(0, 1 - (fill - MARGIN) / GUARANTEED_AREA));
    if (this.run && this.greedy.space.roughCapacity() < least) return null;
    return this.greedy.placeIf(side, (_x, _y, capacity) => capacity >= least);
  }

  private placeInReserve(side: number): Placement | null {
    const run = this.run ?? this.startRun();
    const { brubach, reserve } = run;
    const placement = brubach.place(side / reserve.side);
    if (!placement) return null;
    this.run = run;
    const x = reserve.x + reserve.side * placement.x;
    const y = reserve.y + reserve.side * placement.y;
    const isTiny = this.count >= EXACT_SQUARES && side < TINY_SIDE * reserve.side;
    if (isTiny) this.makeSolid(brubach.verticalShelfOf(side / reserve.side)!, reserve);
    else this.greedy.record(x, y, side);
    return { x, y, region: placement.region, rule: placement.rule };
  }

  private startRun(): Run {
    const { space } = this.greedy;
    const { left, bottom, capacity } = space.describe(space.findLargest());
    return { brubach: new Brubach(), reserve: { x: left, y: bottom, side: capacity } };
  }

  private makeSolid(shelf: Rectangle, { x, y, side }: Square): void {
    if (this.solidShelves.has(shelf)) return;
    this.solidShelves.add(shelf);
    this.greedy.space.occupy(x + side * shelf.x, y + side * shelf.y, side * shelf.width, side * shelf.height);
  }
}
