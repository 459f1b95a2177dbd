import type { Witness } from './format.ts';
import type { Offered, Outline } from './outline.ts';

/**
 * What the adversary wants to force, and the sides that are worth trying for it. No side is smaller than the one
 * before: searches that allowed smaller sides were slower and proved no more.
 */
export interface Goal {
  readonly start: Offered;
  extend(offered: Offered, side: number): Offered;
  /** Sides that may lead to a win. */
  listOffers(outline: Outline): readonly number[];
  /** A side that wins at once, or 0. */
  findLastOffer(outline: Outline): number;
  /** Two boards count as the same if their lengths are equal after multiplying by this and rounding. */
  scaleFor(containerSide: number): number;
  findWitness?(offered: Offered, sides: readonly number[]): Witness;
}
