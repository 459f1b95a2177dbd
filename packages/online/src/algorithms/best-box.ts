/*
 * The two rules of Paulhus, "An Algorithm for Packing Squares", used online. There is no guarantee.
 *
 * The paper sorts its squares, largest first. Here they come in any order, and a fit that is short only by
 * rounding is accepted, so that k² squares of side 1/k tile the unit square.
 */
import {
  BoxPacking,
  boundsOfBox,
  freeBox,
  LenientRuler,
  longerSideOf,
  MIN_RELATIVE_SIDE,
  type OnlineAlgorithm,
  type Placement,
  type Region,
  type Size,
} from '@squarena/core';
import type { AlgorithmEntry } from './entry.ts';

const RULES = {
  'exact-fit': 'A free box was exactly as wide as the square, so only the part beyond it is left.',
  'narrowest-box': 'It took the narrowest free box that holds it, whose rest was cut in two at the longer side.',
} as const;

export const bestBox: AlgorithmEntry = {
  name: 'best-box',
  summary: 'the narrowest free box that holds the square, cut in two',
  citation: 'M. M. Paulhus, An Algorithm for Packing Squares, rules 1 and 2',
  guarantee: null,
  containers: ['square', 'oblong'],
  rules: RULES,
  worstKnown: Array.from({ length: 100 }, (_, at) => [1, 0.02 + at * 1e-6]),
  create(container): OnlineAlgorithm {
    if (container === 'dynamic') throw new Error('best-box needs a fixed container');
    return new BestBox(container);
  },
};

class BestBox implements OnlineAlgorithm {
  private readonly ruler: LenientRuler;
  private readonly packing: BoxPacking<number>;

  constructor(container: Size) {
    const { width, height } = container;
    const longerSide = longerSideOf(container);
    this.ruler = new LenientRuler(longerSide);
    const whole = freeBox(this.ruler, width, height, width, height);
    this.packing = new BoxPacking(this.ruler, MIN_RELATIVE_SIDE * longerSide, [whole]);
  }

  place(side: number): Placement | null {
    const box = this.packing.place(side, side);
    if (!box) return null;
    const { x, y } = boundsOfBox(this.ruler, box);
    const rule: keyof typeof RULES = this.ruler.holds(side, box.width) ? 'exact-fit' : 'narrowest-box';
    return { x, y, region: 'free box', rule };
  }

  regions(): Region[] {
    return this.packing.boxes().map((box) => ({ name: 'free box', kind: 'free', ...boundsOfBox(this.ruler, box) }));
  }
}
