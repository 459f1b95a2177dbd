/*
 * Local search over a strip's height and the order of its large squares. It proves nothing.
 * It is seeded and bounded by work, so that equal input gives an equal packing on every machine.
 */
import {
  type LenientRuler,
  longerSideOf,
  MIN_RELATIVE_SIDE,
  type Random,
  type Size,
  seededRandom,
} from '@squarena/core';
import { type Layout, ROUNDING } from './layout.ts';
import { rulerFor, type SquareList } from './square-list.ts';
import { StripPacker } from './strip-packer.ts';

interface Trial {
  readonly order: readonly number[];
  readonly layout: Layout;
  readonly cost: number;
}

const SEED = 1;
const RECTANGLE_WORK = 120_000_000;
const SQUARE_WORK = 5_000_000;
/** A few squares have few packings: the search ends after this many tries for each pair of them. */
const TRIES_A_PAIR = 150;
/** This many of the largest squares are stacked in every combination, to give heights to try. */
const STACKED_SQUARES = 6;
/** A worse trial is still followed if its relative extra cost is at most this, divided by the number of squares. */
const MOST_EXTRA_COST = 1;
const BISECTIONS = 10;
/**
 * A long list allows few tries. So a pilot search on its largest eighth, up to this many squares, finds a starting
 * point.
 */
const MAX_PILOT_SQUARES = 100;

/** The enclosing rectangle of the least area found. */
export function searchRectangle(list: SquareList): Layout {
  return leastAreaTrial(list, RECTANGLE_WORK).layout;
}

function leastAreaTrial(list: SquareList, work: number): Trial {
  const { sides, area } = list;
  // The referee allows no container more than 2^36 times as long as the smallest side.
  const longest = sides.at(-1)! / MIN_RELATIVE_SIDE;
  const search = new Search(list, work, (size) =>
    longerSideOf(size) <= longest ? size.width * size.height : Number.MAX_VALUE,
  );
  const root = Math.sqrt(area);
  const [lowest, highest] = heightRange(sides[0]!, root);
  const clamp = (height: number): number => Math.min(highest, Math.max(lowest, height));
  const isPerfect = (): boolean => search.best.cost <= area * (1 + ROUNDING);

  // Of equal areas the first is kept, so the heights nearest to a square's go first.
  const heights = [...new Set([root, ...stackedHeights(sides, highest)].map(clamp))];
  for (const height of heights.sort((a, b) => Math.abs(a - root) - Math.abs(b - root))) {
    search.attempt(height);
    if (search.spent > 1 / 3 || isPerfect()) break;
  }
  const pilotCount = Math.min(MAX_PILOT_SQUARES, Math.floor(sides.length / 8));
  if (pilotCount > 1 && !isPerfect()) {
    // The pilot keeps the whole list's area, so it stops once the other squares would fill its whitespace.
    const pilot = leastAreaTrial({ ...list, sides: sides.subarray(0, pilotCount) }, work / 4);
    const order = [...pilot.order, ...search.best.order.slice(pilotCount)];
    if (pilot.layout.height >= lowest) search.attempt(pilot.layout.height, order);
  }
  while (search.spent < 1 / 2 && !isPerfect()) search.attempt(lowest + search.random() * (highest - lowest));

  let current = search.best;
  while (search.spent < 1 && !isPerfect()) {
    const height = search.random() < 0.5 ? current.layout.height : clamp(search.heightNear(current));
    const trial = search.attempt(height, search.shuffled(current.order));
    if (search.isWorthFollowing(trial.cost, search.best.cost)) current = trial;
  }
  return search.best;
}

/** The layout with the least longer side found. */
export function searchSquare(list: SquareList): Layout {
  const { sides, area } = list;
  const search = new Search(list, SQUARE_WORK, longerSideOf);
  // Neither the area nor the two largest squares allow less.
  const least = Math.max(Math.sqrt(area), sides[0]! + (sides[1] ?? 0));
  const isLeast = (): boolean => search.best.cost <= least * (1 + ROUNDING);

  let tooLow = least;
  let tooHigh = search.attempt(least).cost;
  for (let step = 0; step < BISECTIONS && !isLeast() && (step < 2 || search.spent < 1); step++) {
    const height = (tooLow + tooHigh) / 2;
    if (search.attempt(height).layout.width > height) tooLow = height;
    tooHigh = search.best.cost;
  }
  // Small squares fill any height, so the width tells better what the large ones need.
  if (!isLeast()) search.attempt(Math.max(least, search.best.layout.width));

  // Just under the best side so far, any order that narrows the strip is a step towards a smaller square.
  let current: Trial | undefined;
  while (search.spent < 1 && !isLeast()) {
    const { cost, order } = search.best;
    const trial = search.attempt(Math.max(least, cost * (1 - ROUNDING)), search.shuffled(current?.order ?? order));
    if (trial === search.best) current = undefined;
    else if (!current || search.isWorthFollowing(trial.layout.width, current.layout.width)) current = trial;
  }
  return search.best.layout;
}

/** The narrowest layout found of the container's height. The search ends once it fits. */
export function searchContainer(list: SquareList, container: Size, ruler: LenientRuler): Layout {
  const search = new Search(list, RECTANGLE_WORK / 2, ({ width }) => width, ruler);
  let current = search.attempt(container.height);
  const exceedsArea = list.area > container.width * container.height * (1 + ROUNDING);
  while (search.spent < 1 && !exceedsArea && !ruler.holds(container.width, search.best.cost)) {
    const trial = search.attempt(container.height, search.shuffled(current.order));
    if (search.isWorthFollowing(trial.cost, current.cost)) current = trial;
  }
  return search.best.layout;
}

/**
 * The range of heights allows shapes up to about 16 : 1. If all squares are small it allows only 4 : 1, because a
 * thinner rectangle gains little then.
 */
function heightRange(largest: number, rootOfArea: number): [number, number] {
  const lowest = largest < rootOfArea / 10 ? rootOfArea / 2 : rootOfArea / 4;
  return [Math.max(largest, lowest), 1.6 * rootOfArea];
}

/** Every stack of the few largest squares, and stacks of the largest alone. */
function stackedHeights(sides: Float64Array, highest: number): number[] {
  let heights = [0];
  for (const side of sides.subarray(0, STACKED_SQUARES)) heights = heights.flatMap((height) => [height, height + side]);
  for (let count = 1; count * sides[0]! <= highest; count++) heights.push(count * sides[0]!);
  return heights;
}

/** Keeps the best of its attempts, and counts what they have cost. */
class Search {
  readonly random: Random = seededRandom(SEED);
  private readonly packer: StripPacker;
  private bestTrial: Trial | undefined;
  private tries = 0;

  constructor(
    private readonly list: SquareList,
    private readonly maxWork: number,
    private readonly costOf: (size: Size) => number,
    ruler: LenientRuler = rulerFor(list),
  ) {
    this.packer = new StripPacker(list.sides, ruler);
  }

  /** The best trial so far. It exists only after the first attempt. */
  get best(): Trial {
    return this.bestTrial!;
  }

  /** The part of the budget that is used up. */
  get spent(): number {
    return Math.max(this.packer.work / this.maxWork, this.tries / (TRIES_A_PAIR * this.list.sides.length ** 2));
  }

  attempt(height: number, order: readonly number[] = this.packer.sortedOrder): Trial {
    const layout = this.packer.pack(height, order);
    const trial = { order, layout, cost: this.costOf(layout) };
    this.tries++;
    if (!this.bestTrial || trial.cost < this.bestTrial.cost * (1 - ROUNDING / 2)) this.bestTrial = trial;
    return trial;
  }

  /**
   * Whether to go on from a trial that may be worse. With more squares, and later in the search, less extra cost is
   * allowed.
   */
  isWorthFollowing(cost: number, reference: number): boolean {
    return (
      cost <=
      reference * (1 + (MOST_EXTRA_COST * (1 - this.spent) * this.random() * this.random()) / this.list.sides.length)
    );
  }

  /** Swaps two squares, more often large ones and near neighbours. */
  shuffled(order: readonly number[]): number[] {
    const first = this.favouringLow(order.length);
    const second = (first + 1 + this.favouringLow(order.length - first)) % order.length;
    return order.with(first, order[second]!).with(second, order[first]!);
  }

  /** A height with one large square more or less, or with one in place of another. */
  heightNear({ layout }: Trial): number {
    const { sides } = this.list;
    const sideOrNone = (): number => (this.random() < 0.25 ? 0 : sides[this.favouringLow(sides.length)]!);
    return layout.height + sideOrNone() - sideOrNone();
  }

  private favouringLow(count: number): number {
    const fraction = this.random();
    return Math.floor(count * fraction * fraction);
  }
}
