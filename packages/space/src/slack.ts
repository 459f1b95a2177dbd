import { toleranceFor } from '@squarena/core';

/** What a fit may be short by. Two neighbours can each use it, and scaling rounds again, all within the tolerance. */
export function slackFor(longerSide: number): number {
  return toleranceFor(longerSide) / 4;
}
