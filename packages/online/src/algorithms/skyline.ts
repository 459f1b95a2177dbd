/*
 * The bottom-left skyline with a waste map, from J. Jylänki, "A Thousand Ways to Pack the Bin" (2010). It has no
 * guarantee, and may reject a square for which there is room.
 */
import { longerSideOf, type OnlineAlgorithm, type Placement, toleranceFor } from '@squarena/core';
import { Skyline } from '../free-space/skyline.ts';
import { type AlgorithmEntry, fixed } from './entry.ts';

export const skyline: AlgorithmEntry = {
  name: 'skyline',
  summary: 'fast and dense: the lowest place on the skyline, or a gap below it',
  citation: 'J. Jylänki, A Thousand Ways to Pack the Bin',
  guarantee: null,
  containers: ['square', 'oblong'],
  rules: {
    lowest: 'It takes the lowest place on the skyline that is wide enough.',
    gap: 'It fits a gap that earlier squares left below the skyline.',
  },
  create(container): OnlineAlgorithm {
    const size = fixed(container);
    const space = new Skyline(size.width, size.height, toleranceFor(longerSideOf(size)) / 4);
    return {
      place: (side: number): Placement | null =>
        space.take(side, side) ? { x: space.x, y: space.y, rule: 'lowest' } : null,
    };
  },
};
