import { type BoundedLength, irrationalNear, reciprocalOf, UNITS_IN_ONE } from './bounded-length.ts';

export type ReciprocalProblem = 'squares' | 'odd' | 'rectangles';

/** Piece n measures 1/n × 1/(n + `skew`), for n = `first`, `first` + `step` and so on. */
export interface Series {
  readonly first: number;
  readonly step: 1 | 2;
  readonly skew: 0 | 1;
  /** The container is 1 / `widthDenominator` wide, and has the area of all pieces together. */
  readonly widthDenominator: number;
  readonly height: BoundedLength;
}

const PI_DIGITS = 3_14159_26535_89793_23846_26433_83279_50288_41971n;
const PI_SCALE = 10n ** 40n;

/** k × (π²/d − 1). */
function heightOf(k: bigint, d: bigint): BoundedLength {
  return irrationalNear((k * PI_DIGITS ** 2n * UNITS_IN_ONE) / (d * PI_SCALE ** 2n) - k * UNITS_IN_ONE);
}

export const SERIES: Readonly<Record<ReciprocalProblem, Series>> = {
  squares: { first: 2, step: 1, skew: 0, widthDenominator: 2, height: heightOf(2n, 6n) },
  odd: { first: 3, step: 2, skew: 0, widthDenominator: 3, height: heightOf(3n, 8n) },
  rectangles: { first: 1, step: 1, skew: 1, widthDenominator: 1, height: reciprocalOf(1) },
};
