/*
 * B. Brubach, "Improved Bound for Online Square-into-Square Packing", WAOA 2014.
 * It places every sequence of total area at most 2/5 into the unit square.
 *
 * Small squares advance from the left in six shelves of height 1/6, while medium and large ones advance from the
 * right, first along the floor and then in columns. The algorithm fails when the two would collide.
 *
 * One addition: an empty column takes a square over 2/3, whose area alone is past the guarantee.
 */
import { type OnlineAlgorithm, type Placement, type Region, sizeClassOf } from '@squarena/core';
import { BRUBACH } from '../citations.ts';
import { Collisions } from './collisions.ts';
import type { AlgorithmEntry } from './entry.ts';
import { Shelf } from './shelf.ts';
import { SLACK, scaledTo } from './unit-square.ts';

const RULES = {
  'initial-shelf': 'A small square goes onto the shorter of the two initial shelves.',
  'main-shelf': 'The initial shelves are full, so small squares advance in the four upper shelves in turn.',
  'vertical-shelf':
    'A very small square goes into the vertical shelf of its subclass, which travels as a small square.',
  floor: 'There is still room on the floor, to the right of the initial shelves.',
  column: 'It hangs in the current column; columns open from the right wall leftwards.',
  'third-large': 'The third large square stands on the floor, under the first column.',
} as const;

export const brubach: AlgorithmEntry = {
  name: 'brubach',
  summary: 'small squares from the left, larger ones from the right',
  citation: BRUBACH,
  guarantee: { text: 'places every sequence of area ≤ 2/5', area: 2 / 5 },
  containers: ['square'],
  rules: RULES,
  worstKnown: [
    [1, 0.06],
    [55, 0.083349],
    [1, 0.025],
    [1, 0.018],
    [3, 0.008],
    [1, 0.18],
    [14, 0.0093],
  ],
  create: (container) => scaledTo(container, new Brubach()),
};

const SHELF_HEIGHT = 1 / 6;
const COLUMN_LENGTH = 2 / 3;

/** h_1, h_2, …: very small subclass i holds the sides in (h_(i+1), h_i]. They go past the least legal side. */
const SUBCLASS_WIDTHS = [1 / 12, (1 / 12) * 0.71, (1 / 12) * 0.71 * 0.65];
while (SUBCLASS_WIDTHS.at(-1)! > 2 ** -38) SUBCLASS_WIDTHS.push(SUBCLASS_WIDTHS.at(-1)! * 0.58);

/** For each k, the narrowest subclass that holds 2^-k: where the search for a side's subclass starts. */
const SUBCLASS_OF_POWER = Array.from({ length: 38 }, (_, k) =>
  Math.max(
    0,
    SUBCLASS_WIDTHS.findLastIndex((width) => width >= 2 ** -k),
  ),
);

class Brubach implements OnlineAlgorithm {
  private readonly initialShelves = [0, 1].map((row) => shelfAt(`I${row}`, row));
  private readonly mainShelves = [0, 1, 2, 3].map((row) => shelfAt(`M${row}`, row + 2));
  /** The first two small items that overflow the initial region start M0 and M1. Then it is left for good. */
  private overflows = 0;
  private currentMainShelf = 1;
  private threshold = SHELF_HEIGHT;
  private readonly verticalShelves = new Array<Shelf | undefined>(SUBCLASS_WIDTHS.length).fill(undefined);

  private floorLeft = 1;
  private column = { right: 1, width: 0, used: 0 };
  private largeCount = 0;

  private readonly collisions = new Collisions();

  place(side: number): Placement | null {
    if (side <= 1 / 12) return this.placeVerySmall(side);
    if (side <= 1 / 6) return this.placeSmall(side);
    if (side <= 1 / 3) return this.placeOnFloor(side, 'floor') ?? this.placeInColumn(side);
    if (side > 1) return null;
    const placement = this.largeCount === 2 ? this.placeOnFloor(side, 'third-large') : this.placeInColumn(side);
    if (placement) this.largeCount++;
    return placement;
  }

  regions(): Region[] {
    const { right, width } = this.column;
    const column: Region = {
      name: 'current column',
      kind: 'free',
      x: right - width,
      y: 1 - COLUMN_LENGTH,
      width,
      height: COLUMN_LENGTH,
    };
    return [
      ...[...this.initialShelves, ...this.mainShelves].map((shelf) => shelf.describe('area')),
      ...this.verticalShelves.flatMap(
        (shelf, at) => shelf?.describe('open', `vertical shelf of subclass ${at + 1}`) ?? [],
      ),
      ...(width > 0 ? [column] : []),
    ];
  }

  private placeVerySmall(side: number): Placement | null {
    let subclass = SUBCLASS_OF_POWER[sizeClassOf(side)]!;
    while (side <= SUBCLASS_WIDTHS[subclass + 1]!) subclass++;
    let shelf = this.verticalShelves[subclass];
    if (!shelf?.hasRoomFor(side)) {
      const width = SUBCLASS_WIDTHS[subclass]!;
      shelf = this.shelfForSmall(width)?.cutSubshelf(width);
      if (!shelf) return null;
      this.verticalShelves[subclass] = shelf;
    }
    return this.collisions.placeInShelf(shelf, side, 'vertical-shelf');
  }

  private placeSmall(side: number): Placement | null {
    const shelf = this.shelfForSmall(side);
    return (
      shelf &&
      this.collisions.placeInShelf(shelf, side, this.initialShelves.includes(shelf) ? 'initial-shelf' : 'main-shelf')
    );
  }

  private shelfForSmall(width: number): Shelf | null {
    if (this.overflows < 2) {
      const [lower, upper] = this.initialShelves as [Shelf, Shelf];
      const shorter = lower.used <= upper.used ? lower : upper;
      return shorter.used + width <= this.floorLeft + SLACK ? shorter : this.mainShelves[this.overflows++]!;
    }
    if (this.mainShelves[this.currentMainShelf]!.used + width > this.threshold + SLACK) {
      this.currentMainShelf = (this.currentMainShelf + 1) % this.mainShelves.length;
      if (this.currentMainShelf === 0) this.threshold = Math.min(1, this.threshold + SHELF_HEIGHT);
    }
    const shelf = this.mainShelves[this.currentMainShelf]!;
    return shelf.hasRoomFor(width) ? shelf : null;
  }

  private placeOnFloor(side: number, rule: keyof typeof RULES): Placement | null {
    const x = this.floorLeft - side;
    if (this.initialShelves.some(({ used }) => used > x + SLACK) || !this.collisions.claim(x, 0, side)) return null;
    this.floorLeft = x;
    return { x: Math.max(0, x), y: 0, region: 'floor', rule };
  }

  private placeInColumn(side: number): Placement | null {
    const current = this.column;
    const isOverflow = current.used > 0 && current.used + side > COLUMN_LENGTH + SLACK;
    const { right, width, used } = isOverflow ? { right: current.right - current.width, width: 0, used: 0 } : current;
    const x = right - side;
    const y = 1 - used - side;
    if (x < -SLACK || !this.collisions.claim(x, y, side)) return null;
    this.column = { right, width: Math.max(width, side), used: used + side };
    return { x: Math.max(0, x), y, region: 'columns', rule: 'column' };
  }
}

function shelfAt(name: string, row: number): Shelf {
  return new Shelf(name, { x: 0, y: row * SHELF_HEIGHT, width: 1, height: SHELF_HEIGHT }, 'right');
}
