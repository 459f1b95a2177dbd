import type { Container, OnlineAlgorithm, Placement, Region } from '@squarena/core';
import { slackFor } from '@squarena/space';
import { fixed } from './entry.ts';

export const SLACK = slackFor(1);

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
