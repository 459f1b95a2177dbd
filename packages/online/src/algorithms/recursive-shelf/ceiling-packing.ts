import type { Placement, Square } from '@squarena/core';
import { SLACK } from '../unit-square.ts';

/** Section 2.3: medium squares go along the ceiling, then down the right wall. */
export class CeilingPacking {
  private readonly squares: Square[] = [];
  private ceilingUsed = 0;
  private hasTurned = false;

  propose(side: number): Placement | null {
    if (!this.hasTurned && this.ceilingUsed + side <= 1 + SLACK) {
      return { x: this.ceilingUsed, y: 1 - side, region: 'ceiling', rule: 'ceiling' };
    }
    const x = 1 - side;
    const above = this.squares.filter((square) => square.x + square.side - x > SLACK);
    const y = Math.min(...above.map((square) => square.y)) - side;
    return y < -SLACK ? null : { x, y: Math.max(y, 0), region: 'right wall', rule: 'right-wall' };
  }

  accept({ x, y, rule }: Placement, side: number): void {
    this.squares.push({ x, y, side });
    if (rule === 'ceiling') this.ceilingUsed += side;
    else this.hasTurned = true;
  }
}
