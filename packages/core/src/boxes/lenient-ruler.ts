import { toleranceFor } from '../geometry.ts';
import type { Ruler } from './free-box.ts';

/** Measures in plain doubles. It accepts a fit that is short only by rounding, within the referee's tolerance. */
export class LenientRuler implements Ruler<number> {
  /** Half the tolerance. A piece overhangs only up and to the right, so two neighbours' overhangs never add up. */
  readonly slack: number;

  constructor(longerSide: number) {
    this.slack = toleranceFor(longerSide) / 2;
  }

  minus(whole: number, part: number): number {
    return whole - part;
  }

  compare(a: number, b: number): number {
    return a - b;
  }

  holds(room: number, length: number): boolean {
    return length - room <= this.slack;
  }

  toNumber(length: number): number {
    return length;
  }
}
