/*
 * M. Neuwohner, "Reducing Moser's Square Packing Problem to a Bounded Number of Squares", sections 2 and 3.
 * If every set of at most N squares of total area 1 fits into some rectangle of area F, then every set does.
 */
import { InputError } from '@squarena/core';

/** Novotný's lower bound for Moser's problem. */
export const MIN_MOSER_AREA: number = (2 + Math.sqrt(3)) / 3;
/** Hougardy and Ilhan's upper bound. */
export const MAX_MOSER_AREA = 1.37;

export interface SquareCounts {
  readonly n0: number;
  readonly n1: number;
  readonly n: number;
}

export interface MoserBound extends SquareCounts {
  /** The rectangle's area, which is F in the paper. */
  readonly area: number;
  /** Squares of total area c² go into the whitespace (Lemma 2.8). */
  readonly c: number;
  /** Squares up to this side go into a rectangle that is glued on (Lemma 2.10). */
  readonly delta: number;
  /** The counts when N0 comes from Lemma 3.1. */
  readonly improved: SquareCounts;
}

export function moserBound(area: number = MIN_MOSER_AREA): MoserBound {
  if (!(area >= MIN_MOSER_AREA && area <= MAX_MOSER_AREA)) {
    throw new InputError(`the area must be from (2 + √3)/3 = ${MIN_MOSER_AREA} to ${MAX_MOSER_AREA}, not ${area}`);
  }
  const c = Math.sqrt(0.3 ** 2 + (area - 1) / 5) - 0.3;
  const delta = (area - 1) / ((10 * area) / c ** 2 + 0.1);
  // ∫ dV / δ(V)² from c² to 1, in closed form, for δ(V) = (F − 1) / (10F/V + 1/10).
  const integral = (100 * area ** 2 * (1 / c ** 2 - 1) - 4 * area * Math.log(c) + (1 - c ** 2) / 100) / (area - 1) ** 2;
  // Theorem 2.15.
  const countsFrom = (n0: number): SquareCounts => {
    const n1 = Math.floor(Math.max(n0, (10 * area + 0.1) ** 2, 100 * c ** 2));
    return { n0, n1, n: Math.floor(Math.E ** 2 * n1) };
  };
  return { area, c, delta, ...countsFrom(Math.floor(1 / delta ** 2)), improved: countsFrom(1 + Math.floor(integral)) };
}
