import type { Witness } from './format.ts';
import type { Offered, Outline } from './outline.ts';

/**
 * What the adversary is after, and the sides that are worth trying for it. No side is smaller than the last: searches
 * that allowed it were slower and proved no more.
 */
export interface Goal {
  readonly start: Offered;
  extend(offered: Offered, side: number): Offered;
  /** Sides that may lead to a win. */
  listOffers(outline: Outline): readonly number[];
  /** A side that wins at once, or 0. */
  findLastOffer(outline: Outline): number;
  /** Boards count as the same if they are, once their lengths are multiplied by this and rounded. */
  scaleFor(containerSide: number): number;
  findWitness?(offered: Offered, sides: readonly number[]): Witness;
}
