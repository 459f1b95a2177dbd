/*
 * The Recursive Shelf Algorithm: Fekete and Hoffmann, "Online Square-into-Square Packing", section 2.
 * It places every sequence of total area at most 11/32 into the unit square (Theorem 3).
 *
 * Large, medium and small squares are packed by three subroutines that ignore each other, and the algorithm
 * fails when their packings would collide. A square that is rejected changes nothing.
 *
 * The regions' coordinates are reconstructed from the paper's lemmas;
 * docs/algorithms.md lists them, with each reading that we chose where the text allows several.
 */
import { type OnlineAlgorithm, type Placement, type Region, sizeClassOf } from '@squarena/core';
import { FEKETE_HOFFMANN } from '../../citations.ts';
import type { AlgorithmEntry } from '../entry.ts';
import { scaledTo } from '../unit-square.ts';
import { CeilingPacking } from './ceiling-packing.ts';
import { Obstacles } from './obstacles.ts';
import { PackSmall } from './pack-small.ts';
import { RULES } from './rules.ts';

export const recursiveShelf: AlgorithmEntry = {
  name: 'recursive-shelf',
  summary: 'shelves by size class, with buffers that make up for their gaps',
  citation: `${FEKETE_HOFFMANN}, section 2`,
  guarantee: { text: 'places every sequence of area ≤ 11/32', area: 11 / 32 },
  containers: ['square'],
  rules: RULES,
  worstKnown: [[22, 0.125001]],
  create: (container) => scaledTo(container, new RecursiveShelf()),
};

class RecursiveShelf implements OnlineAlgorithm {
  private readonly ceilingPacking = new CeilingPacking();
  private readonly obstacles = new Obstacles();
  private readonly packSmall = new PackSmall(this.obstacles);

  place(side: number): Placement | null {
    if (side <= 1 / 4) return this.packSmall.place(side, sizeClassOf(side));
    if (side <= 1 / 2) return this.placeMedium(side);
    return side <= 1 ? this.placeLarge(side) : null;
  }

  regions(): Region[] {
    return this.packSmall.regions();
  }

  /** Section 2.2. */
  private placeLarge(side: number): Placement | null {
    const placement = { x: 1 - side, y: 1 - side, region: 'corner', rule: 'large' };
    return this.obstacles.claim(placement.x, placement.y, side) ? placement : null;
  }

  private placeMedium(side: number): Placement | null {
    const placement = this.ceilingPacking.propose(side);
    if (!placement || !this.obstacles.claim(placement.x, placement.y, side)) return null;
    this.ceilingPacking.accept(placement, side);
    return placement;
  }
}
