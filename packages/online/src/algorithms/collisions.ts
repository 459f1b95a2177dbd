import type { Placement } from '@squarena/core';
import { Footprints } from './footprints.ts';
import type { Shelf } from './shelf.ts';

/** Where packings that ignore each other meet. Shelves keep small squares apart; nothing else does the rest. */
export class Collisions {
  private readonly largeAndMedium = new Footprints();
  private readonly small = new Footprints();

  /** Records a large or medium square, unless it would hit any other. */
  claim(x: number, y: number, side: number): boolean {
    if (this.largeAndMedium.areHitBy(x, y, side) || this.small.areHitBy(x, y, side)) return false;
    this.largeAndMedium.add(x, y, side);
    return true;
  }

  /** Puts a small square next into `shelf`, unless a large or medium one is in the way. */
  placeInShelf(shelf: Shelf, side: number, rule: string): Placement | null {
    const x = shelf.nextX(side);
    const y = shelf.nextY();
    if (this.largeAndMedium.areHitBy(x, y, side)) return null;
    shelf.used += side;
    this.small.add(x, y, side);
    return { x, y, region: shelf.region, rule };
  }
}
