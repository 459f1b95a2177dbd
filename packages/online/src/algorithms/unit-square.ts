import { type Container, type OnlineAlgorithm, type Placement, type Region, toleranceFor } from '@squarena/core';
import { fixed } from './entry.ts';

/** What a fit may be short by. Two neighbours can each use it, and scaling rounds again, all within the tolerance. */
export const SLACK = toleranceFor(1) / 4;

/** Runs an algorithm that is stated for the unit square in any square container. */
export function scaledTo(
  container: Container,
  algorithm: Required<Pick<OnlineAlgorithm, 'place' | 'regions'>>,
): OnlineAlgorithm {
  const scale = fixed(container).width;
  if (scale === 1) return algorithm;
  return {
    place(side: number): Placement | null {
      const placement = algorithm.place(side / scale);
      return (
        placement && { x: placement.x * scale, y: placement.y * scale, region: placement.region, rule: placement.rule }
      );
    },
    regions: (): Region[] =>
      algorithm.regions().map(({ x, y, width, height, ...rest }) => ({
        ...rest,
        x: x * scale,
        y: y * scale,
        width: width * scale,
        height: height * scale,
      })),
  };
}
