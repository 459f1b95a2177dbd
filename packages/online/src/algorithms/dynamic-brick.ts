/*
 * The Dynamic Brick Algorithm: Fekete and Hoffmann, "Online Square-into-Square Packing", section 3.2.
 * The density of the dynamic container never falls below 1/8 (Theorem 5).
 *
 * Brick B_k measures √2^k by √2^(k+1), and halves across its long side into two of B_(k-1). The paper leaves the
 * orientation open. Here every width is a power of 2, so even bricks stand and odd bricks lie.
 */
import {
  type OnlineAlgorithm,
  type Placement,
  type Position,
  type Region,
  type Size,
  sizeClassOf,
} from '@squarena/core';
import { FEKETE_HOFFMANN } from '../citations.ts';
import type { AlgorithmEntry } from './entry.ts';

const RULES = {
  'first-brick': 'The first square gets the smallest brick that holds it, at the origin.',
  'free-brick': 'A free brick of just its size was waiting.',
  'split-brick': 'The smallest free brick that holds it was halved down to its size.',
  'doubled-brick': 'No free brick held it, so the whole plan doubled until one did.',
} as const;

export const dynamicBrick: AlgorithmEntry = {
  name: 'dynamic-brick',
  summary: 'one square a brick, in bricks that halve and double',
  citation: `${FEKETE_HOFFMANN}, section 3.2`,
  guarantee: { text: 'keeps the density ≥ 1/8', density: 1 / 8 },
  containers: ['dynamic'],
  rules: RULES,
  worstKnown: [
    [1, 0.500001],
    [5, 0.125001],
    [1, 0.06251],
    [1, 0.0313],
    [2, 0.013],
    [2, 0.011],
  ],
  create: () => new DynamicBrick(),
};

export class DynamicBrick implements OnlineAlgorithm {
  /** The k of B_max, the brick at the origin that holds all others. */
  private maxLevel: number | null = null;
  /** At most one brick of each size is free. Taken ones become null, since deleting from a Map is slow. */
  private readonly freeBricks = new Map<number, Position | null>();

  place(side: number): Placement {
    // S(Q), the smallest brick that holds the square, is the least k with side² ≤ 2^k.
    const level = 0 - sizeClassOf(side * side);
    if (this.maxLevel === null) {
      this.maxLevel = level;
      return placementIn({ x: 0, y: 0 }, level, 'first-brick');
    }

    let freeLevel = level;
    while (freeLevel < this.maxLevel && !this.freeBricks.get(freeLevel)) freeLevel++;
    const mustDouble = freeLevel >= this.maxLevel;
    for (; this.maxLevel <= freeLevel; this.maxLevel++) this.freeTwinOf({ x: 0, y: 0 }, this.maxLevel);

    const corner = this.freeBricks.get(freeLevel)!;
    this.freeBricks.set(freeLevel, null);
    for (let half = freeLevel - 1; half >= level; half--) this.freeTwinOf(corner, half);
    return placementIn(corner, level, mustDouble ? 'doubled-brick' : freeLevel > level ? 'split-brick' : 'free-brick');
  }

  regions(): Region[] {
    if (this.maxLevel === null) return [];
    const free = [...this.freeBricks].flatMap(([level, corner]): Region[] =>
      corner ? [{ ...corner, ...sizeOf(level), name: `free brick B${level}`, kind: 'open' }] : [],
    );
    return [{ x: 0, y: 0, ...sizeOf(this.maxLevel), name: 'Bmax', kind: 'area' }, ...free];
  }

  /** Frees the brick that, with the one at `corner`, makes up a brick of the next size. */
  private freeTwinOf({ x, y }: Position, level: number): void {
    const { width, height } = sizeOf(level);
    const isStanding = (level & 1) === 0;
    this.freeBricks.set(level, isStanding ? { x: x + width, y } : { x, y: y + height });
  }
}

interface BrickSize extends Size {
  readonly name: string;
}

/** Each size is cached, because its powers and its name cost more than all the rest of a placement. */
const brickSizes = new Map<number, BrickSize>();

function sizeOf(level: number): BrickSize {
  let size = brickSizes.get(level);
  if (!size) {
    size = { name: `B${level}`, width: 2 ** Math.ceil(level / 2), height: Math.SQRT2 * 2 ** Math.floor(level / 2) };
    brickSizes.set(level, size);
  }
  return size;
}

function placementIn({ x, y }: Position, level: number, rule: keyof typeof RULES): Placement {
  return { x, y, region: sizeOf(level).name, rule };
}
