import { toleranceFor } from '@squarena/core';

/**
 * How much a fit may be short by. It is a quarter of the tolerance, because two neighbours can each use it and scaling
 * adds more rounding.
 */
export function slackFor(longerSide: number): number {
  return toleranceFor(longerSide) / 4;
}
