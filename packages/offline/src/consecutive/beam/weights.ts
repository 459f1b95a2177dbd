import type { Random } from '@squarena/core';
import type { Problem } from '../layout.ts';

/** How a partial layout is judged, beside the area that it has wasted. */
export interface Weights {
  /** The reward for being rid of a square: `price` × n × (side / n) ^ `power`. Small squares are kept for the end. */
  readonly price: number;
  readonly power: number;
  /** The cost of a unit of the free space's perimeter. */
  readonly perimeter: number;
  /** The cost of a step in the skyline, per unit of the largest side left. */
  readonly step: number;
  /** The cost of the waste that narrow valleys, and low room under the ceiling, are expected to cause. */
  readonly valley: number;
  readonly headroom: number;
  /** The share of the smaller squares' area that one narrow gap may count on. */
  readonly supply: number;
  /** How much a low valley is preferred to a narrow one. */
  readonly tilt: number;
  /** Packings: the squares up to `crumbs` × √n are left out, and put into holes at the end. */
  readonly crumbs: number;
}

/** Found by a random local search on narrow beams. */
export const TUNED: Record<Problem, Weights> = {
  pack: {
    price: 2.8,
    power: 1.05,
    perimeter: 0.83,
    step: 0.48,
    valley: 0.26,
    headroom: 0.45,
    supply: 0.2,
    tilt: 0.13,
    crumbs: 1.5,
  },
  cover: {
    price: 3.2,
    power: 1,
    perimeter: 0.8,
    step: 0.58,
    valley: 1.15,
    headroom: 1.95,
    supply: 0.23,
    tilt: 0.37,
    crumbs: 0,
  },
};

/** The tuned weights, each off by a random factor, so that no two beams fail in the same way. */
export function drawWeights(problem: Problem, random: Random): Weights {
  const vary = (weight: number, spread: number): number => weight * spread ** (2 * random() - 1);
  const { price, power, perimeter, step, valley, headroom, supply, tilt, crumbs } = TUNED[problem];
  return {
    price: vary(price, 1.5),
    power: vary(power, 1.2),
    perimeter: vary(perimeter, 1.5),
    step: vary(step, 1.5),
    valley: vary(valley, 1.3),
    headroom: vary(headroom, 1.3),
    supply: vary(supply, 1.5),
    tilt: vary(tilt, 2),
    crumbs: vary(crumbs, 1.5),
  };
}
