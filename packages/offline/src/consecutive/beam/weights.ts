import type { Random } from '@squarena/core';
import type { Problem } from '../layout.ts';

/** How a partial layout is judged, beside the area that it has wasted. */
export interface Weights {
  /** The reward for laying a square is `price` × n × (side / n) ^ `power`, so small squares are kept for the end. */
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
  readonly heightWeight: number;
  /** In a packing, the squares up to this share of n are left out at first, and put into holes at the end. */
  readonly postponedShare: number;
}

type Tuning = Record<keyof Weights, readonly [small: number, large: number]>;

const SMALL_N = 36;
const LARGE_N = 225;
/** The limit on extrapolating the weights, where 0 is the tuning for `SMALL_N` and 1 is that for `LARGE_N`. */
const MAX_EXTRAPOLATION = 1.3;

/** An evolution strategy found these on narrow beams, for n around `SMALL_N` and around `LARGE_N`. */
const TUNINGS: Record<Problem, Tuning> = {
  pack: {
    price: [2.2, 5.3],
    power: [0.8, 1.75],
    perimeter: [0.66, 0.78],
    step: [0.36, 0.24],
    valley: [0.6, 0.3],
    headroom: [0.3, 0.68],
    supply: [0.22, 0.16],
    heightWeight: [0.05, 0.11],
    postponedShare: [0.15, 0.25],
  },
  cover: {
    price: [3.3, 6.6],
    power: [0.9, 1.45],
    perimeter: [0.45, 1.7],
    step: [0.45, 5],
    valley: [1.8, 0.74],
    headroom: [2.1, 2.2],
    supply: [0.18, 0.125],
    heightWeight: [0.4, 1],
    postponedShare: [0, 0],
  },
};

/** The tuned weights for n, each off by a random factor, so that no two beams fail in the same way. */
export function drawWeights(problem: Problem, n: number, random: Random): Weights {
  const along = Math.min(MAX_EXTRAPOLATION, Math.max(0, Math.log(n / SMALL_N) / Math.log(LARGE_N / SMALL_N)));
  const draw = (name: keyof Weights, spread: number): number => {
    const [small, large] = TUNINGS[problem][name];
    return small && small * (large / small) ** along * spread ** (2 * random() - 1);
  };
  return {
    price: draw('price', 1.8),
    power: draw('power', 1.3),
    perimeter: draw('perimeter', 1.8),
    step: draw('step', 1.8),
    valley: draw('valley', 1.8),
    headroom: draw('headroom', 1.8),
    supply: draw('supply', 1.8),
    heightWeight: draw('heightWeight', 3),
    // Holes take about as many squares in a smaller packing, so there they are a larger share.
    postponedShare: Math.min(0.5, draw('postponedShare', 1.6) * Math.max(1, SMALL_N / n)),
  };
}
