/*
 * Lengths in fixed point, in units of 2^-104, each with a bound on its error and on its denominator.
 * Subtraction is exact, so the only errors are those of the reciprocals that went in: under one unit each.
 */
import type { Ruler } from '@squarena/core';

const LIMB = 2 ** 52;
export const UNITS_IN_ONE: bigint = 1n << 104n;
/**
 * This is half of the limit that the argument in `settle` allows. The margin covers rounding in the denominators'
 * products.
 */
const TIE_LIMIT = 2 ** 102;

/** A true length below 2, which differs from `high` × 2^52 + `low` units by at most `error` units. */
export class BoundedLength {
  constructor(
    readonly high: number,
    /** From 0 to 2^52. */
    readonly low: number,
    readonly error: number,
    /** The product of the denominators of its terms, or Infinity if a term involves π. */
    readonly denominator: number,
  ) {}
}

/** 1/n, for a whole n below 2^52. */
export function reciprocalOf(n: number): BoundedLength {
  const high = Math.floor(LIMB / n);
  // The remainder is exact. Dividing it errs by 1/4 unit at most, and rounding by another 1/2.
  return new BoundedLength(high, Math.round(((LIMB - high * n) / n) * LIMB), 1, n);
}

/** An irrational length that lies within one unit of `units`. */
export function irrationalNear(units: bigint): BoundedLength {
  return new BoundedLength(Number(units >> 52n), Number(BigInt.asUintN(52, units)), 1, Infinity);
}

/** The least that the true length can be, in units. */
export function leastUnitsOf({ high, low, error }: BoundedLength): bigint {
  return (BigInt(high) << 52n) + BigInt(low) - BigInt(error);
}

/** Says that a length fits only when it has proved so. */
export class ProvingRuler implements Ruler<BoundedLength> {
  /** Whether a fit was ever refused only because it could not be settled. */
  refusedInDoubt = false;

  minus(whole: BoundedLength, part: BoundedLength): BoundedLength {
    const low = whole.low - part.low;
    const borrow = low < 0 ? 1 : 0;
    return new BoundedLength(
      whole.high - part.high - borrow,
      low + borrow * LIMB,
      whole.error + part.error,
      whole.denominator * part.denominator,
    );
  }

  /** Lengths that cannot be told apart rank as equal. */
  compare(a: BoundedLength, b: BoundedLength): number {
    return this.settle(a, b) || 0;
  }

  holds(room: BoundedLength, length: BoundedLength): boolean {
    const gap = this.settle(room, length);
    if (Number.isNaN(gap)) this.refusedInDoubt = true;
    return gap >= 0;
  }

  toNumber({ high, low }: BoundedLength): number {
    return (high + low / LIMB) / LIMB;
  }

  /** A number with the sign of the true a − b, or NaN where that is not known. */
  private settle(a: BoundedLength, b: BoundedLength): number {
    // Exact up to 2^53, which is far above any error.
    const gap = (a.high - b.high) * LIMB + (a.low - b.low);
    const error = a.error + b.error;
    if (Math.abs(gap) > error) return gap;
    // The true gap is at most twice the error, and is a multiple of 1 / (both denominators). If that step is larger
    // than twice the error, the gap must be 0.
    if (error * a.denominator * b.denominator < TIE_LIMIT) return 0;
    return Number.NaN;
  }
}
