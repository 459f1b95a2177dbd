// A beam search over skylines, for packing and covering alike. It is our own, and guarantees nothing.
//
// Each generation lays one more square, at either end of the narrowest valley. Waste is the area left empty under the
// skyline of a packing, or the area that a cover spends twice or outside. It may not exceed the difference between
// the container's area and the squares'.
import type { Random, Square } from '@squarena/core';
import { totalArea } from '../area-bound.ts';
import { type Layout, type Problem, squareOf } from '../layout.ts';
import { fillHoles } from '../pack/holes.ts';
import { Skyline } from '../skyline.ts';
import { Generation, MOVE_LENGTH } from './generation.ts';
import { Stock } from './stock.ts';
import { WasteEstimator } from './waste-estimator.ts';
import type { Weights } from './weights.ts';

/** How many valleys in a row a packing may leave empty before it lays a square. */
const MAX_CLOSINGS = 3;
/** How many finished packings are searched for holes. */
const MAX_FINALISTS = 200;
const PARENTS_PER_CHECK = 64;

export interface BeamPlan {
  readonly problem: Problem;
  readonly n: number;
  /** The container's side, below 2^15. */
  readonly side: number;
  /** How many partial layouts a generation keeps. */
  readonly breadth: number;
  readonly weights: Weights;
}

/** A layout, or null when the beam dies out or `isWanted` turns false. */
export function runBeam(plan: BeamPlan, random: Random, isWanted: () => boolean): Layout | null {
  return new Beam(plan, random).run(isWanted);
}

class Beam {
  private readonly isPacking: boolean;
  /** The squares from 1 up to this side go into holes at the end. */
  private readonly postponedCount: number;
  private readonly budget: number;
  private readonly maxSegments: number;
  private readonly prices: Float64Array;
  private readonly hashes: Int32Array;
  private readonly stock: Stock;
  private readonly estimator: WasteEstimator;
  /** The moves of each generation so far. */
  private readonly history: Int32Array[] = [];
  private parents: Generation;
  private children: Generation;
  private readonly child: Skyline;

  // These fields describe the parent whose children are being made.
  private skyline: Skyline;
  private spare: Skyline;
  private slot = 0;
  private priceLeft = 0;
  private hash = 0;
  /** The square that finished a cover. */
  private last: Square | null = null;

  constructor(
    private readonly plan: BeamPlan,
    random: Random,
  ) {
    const { problem, n, side, breadth, weights } = plan;
    this.isPacking = problem === 'pack';
    this.postponedCount = Math.floor(weights.postponedShare * n);
    this.budget = (this.isPacking ? 1 : -1) * (side * side - totalArea(n)) + totalArea(this.postponedCount);
    this.maxSegments = 8 + 3 * Math.ceil(Math.sqrt(n));
    this.prices = Float64Array.from({ length: n + 1 }, (_, at) => weights.price * n * (at / n) ** weights.power);
    this.hashes = Int32Array.from({ length: n + 1 }, () => random() * 2 ** 32);
    this.stock = new Stock(n);
    this.estimator = new WasteEstimator(problem, weights, this.stock);
    this.parents = new Generation(breadth, this.maxSegments);
    this.children = new Generation(breadth, this.maxSegments);
    this.skyline = new Skyline(side, side, this.maxSegments + 2);
    this.spare = new Skyline(side, side, this.maxSegments + 2);
    this.child = new Skyline(side, side, this.maxSegments + 2);
  }

  run(isWanted: () => boolean): Layout | null {
    const { n } = this.plan;
    const words = (n >> 5) + 1;
    let stocks: Int32Array = new Int32Array(words);
    for (let side = this.postponedCount + 1; side <= n; side++) stocks[side >> 5]! |= 1 << side;
    this.parents.admit(this.skyline, 1, 0);

    for (let left = n - this.postponedCount; left > 0 && this.parents.size > 0; left--) {
      // The best parents go first, so that the threshold soon rejects most children.
      for (const [rank, slot] of this.parents.ranking().entries()) {
        if (rank % PARENTS_PER_CHECK === 0 && !isWanted()) return null;
        this.stock.load(stocks, slot * words);
        this.expand(slot);
        if (this.last) return { container: squareOf(this.plan.side), squares: [...this.squaresOf(slot), this.last] };
      }
      const moves = this.children.moves.slice(0, MOVE_LENGTH * this.children.size);
      stocks = stocksAfter(moves, stocks, words);
      this.history.push(moves);
      [this.parents, this.children] = [this.children, this.parents];
      this.children.clear();
    }
    return this.isPacking ? this.finishPacking(isWanted) : null;
  }

  private expand(slot: number): void {
    const { sides, count } = this.stock;
    this.slot = slot;
    this.parents.load(slot, this.skyline);
    this.priceLeft = 0;
    this.hash = 0;
    for (let at = 0; at < count; at++) {
      this.priceLeft += this.prices[sides[at]!]!;
      this.hash ^= this.hashes[sides[at]!]!;
    }
    if (this.isPacking) this.packValley(this.parents.wastes[slot]!);
    else this.coverValley(this.parents.wastes[slot]!);
  }

  private packValley(wasted: number): void {
    const { sides, count } = this.stock;
    let waste = wasted;
    for (let closings = 0; closings <= MAX_CLOSINGS && waste <= this.budget; closings++) {
      const { skyline } = this;
      const valley = skyline.narrowestValley(this.plan.weights.heightWeight);
      if (valley < 0) return;
      const left = skyline.edges[valley]!;
      const width = skyline.widthOf(valley);
      const y = skyline.heights[valley]!;
      const room = Math.min(width, skyline.ceiling - y);
      for (let at = 0; at < count; at++) {
        const side = sides[at]!;
        if (side > room) continue;
        this.consider(side, left, y, waste);
        if (side < width) this.consider(side, left + width - side, y, waste);
      }
      const brim = skyline.brimOf(valley);
      waste += width * (brim - y);
      this.spare.raise(skyline, left, left + width, brim);
      this.skyline = this.spare;
      this.spare = skyline;
    }
  }

  private coverValley(wasted: number): void {
    const { skyline } = this;
    const { sides, count } = this.stock;
    const valley = skyline.narrowestValley(this.plan.weights.heightWeight);
    const left = skyline.edges[valley]!;
    const right = skyline.edges[valley + 1]!;
    for (let at = 0; at < count; at++) {
      const side = sides[at]!;
      const fromLeft = Math.min(left, this.plan.side - side);
      const fromRight = Math.max(0, right - side);
      this.coverAt(side, fromLeft, wasted);
      if (fromRight !== fromLeft) this.coverAt(side, fromRight, wasted);
    }
  }

  private coverAt(side: number, x: number, wasted: number): void {
    const { skyline } = this;
    const y = skyline.lowestHeight(x, x + side);
    const waste = wasted + side * side - skyline.freeArea(x, x + side, Math.min(y + side, skyline.ceiling));
    if (waste <= this.budget) this.consider(side, x, y, waste);
  }

  private consider(side: number, x: number, y: number, waste: number): void {
    const { child, children } = this;
    const { ceiling } = child;
    const { sides } = this.stock;
    const settled = waste + this.priceLeft - this.prices[side]!;
    if (settled >= children.threshold) return;
    child.raise(this.skyline, x, x + side, Math.min(y + side, ceiling));
    if (child.count > this.maxSegments) return;
    if (!this.isPacking && child.count === 1 && child.heights[0] === ceiling) this.last = { x, y, side };

    const largest = sides[side === sides[0] ? 1 : 0]!;
    const score = settled + this.estimator.costOf(child, side, largest);
    if (score >= children.threshold) return;
    if (this.isPacking && largest > 0 && !child.hasRoomFor(largest, ceiling, ceiling - largest)) return;
    const slot = children.admit(child, this.hash ^ this.hashes[side]!, score);
    if (slot < 0) return;
    children.wastes[slot] = waste;
    const at = MOVE_LENGTH * slot;
    children.moves[at] = this.slot;
    children.moves[at + 1] = side;
    children.moves[at + 2] = x;
    children.moves[at + 3] = y;
  }

  private finishPacking(isWanted: () => boolean): Layout | null {
    const container = squareOf(this.plan.side);
    const postponed = Array.from({ length: this.postponedCount }, (_, at) => this.postponedCount - at);
    for (const slot of this.parents.ranking().subarray(0, MAX_FINALISTS)) {
      if (!isWanted()) break;
      const squares = fillHoles(container, this.squaresOf(slot), postponed);
      if (squares) return { container, squares };
    }
    return null;
  }

  private squaresOf(parent: number): Square[] {
    let slot = parent;
    const squares = this.history.toReversed().map((moves) => {
      const at = MOVE_LENGTH * slot;
      slot = moves[at]!;
      return { x: moves[at + 2]!, y: moves[at + 3]!, side: moves[at + 1]! };
    });
    return squares.reverse();
  }
}

/** Each child's set of sides: its parent's, less the square that it took. */
function stocksAfter(moves: Int32Array, stocks: Int32Array, words: number): Int32Array {
  const count = moves.length / MOVE_LENGTH;
  const next = new Int32Array(count * words);
  for (let slot = 0; slot < count; slot++) {
    const parent = moves[MOVE_LENGTH * slot]!;
    const side = moves[MOVE_LENGTH * slot + 1]!;
    for (let word = 0; word < words; word++) next[slot * words + word] = stocks[parent * words + word]!;
    next[slot * words + (side >> 5)]! &= ~(1 << side);
  }
  return next;
}
