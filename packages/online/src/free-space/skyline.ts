import { enlarge } from '@squarena/core';
import { Waste } from './waste.ts';

const PATIENCE = 2;

/** Free space as all that lies above a skyline, and the waste below it. It is quick, but does not find every place. */
export class Skyline {
  /** Where `take` put its rectangle. */
  x = 0;
  y = 0;
  readonly waste: Waste;
  /** Two for each step: its left edge and its height. The right wall is a last step of infinite height. */
  private steps: Float64Array = new Float64Array(64);
  private end = 2;

  /** A fit may be short by `slack`. */
  constructor(
    width: number,
    private readonly height: number,
    private readonly slack: number,
  ) {
    this.waste = new Waste(slack);
    this.steps[2] = width;
    this.steps[3] = Infinity;
  }

  /** Finds a place for a rectangle, in the waste or else as low as possible, and occupies it. */
  take(width: number, height: number): boolean {
    return (
      this.takeWaste(width, height, PATIENCE) ||
      this.takeLowest(width, height) ||
      this.takeWaste(width, height, Infinity)
    );
  }

  private takeWaste(width: number, height: number, patience: number): boolean {
    const { waste } = this;
    if (!waste.take(width, height, patience)) return false;
    this.x = waste.x;
    this.y = waste.y;
    return true;
  }

  private takeLowest(width: number, height: number): boolean {
    const { steps, end, slack } = this;
    let best = -1;
    let bestY = Infinity;
    for (let at = 0; at < end; at += 2) {
      let y = steps[at + 1]!;
      if (y >= bestY) continue;
      const right = steps[at]! + width - slack;
      let next = at + 2;
      for (; steps[next]! < right && y < bestY; next += 2) if (steps[next + 1]! > y) y = steps[next + 1]!;
      if (y < bestY) {
        best = at;
        bestY = y;
      } else {
        // No start up to the step that was in the way can be any better.
        at = next - 2;
      }
    }
    if (bestY + height > this.height + slack) return false;
    this.x = steps[best]!;
    this.y = bestY;
    this.raise(best, width, bestY, bestY + height);
    return true;
  }

  /** Covers the steps from `first` on with a rectangle. What lies between them and it becomes waste. */
  private raise(first: number, width: number, bottom: number, top: number): void {
    if (this.end + 4 >= this.steps.length) this.steps = enlarge(this.steps);
    const { steps, slack, waste } = this;
    const left = steps[first]!;
    const right = left + width;
    let last = first;
    for (; steps[last + 2]! <= right + slack; last += 2) {
      waste.add(steps[last]!, steps[last + 1]!, steps[last + 2]! - steps[last]!, bottom - steps[last + 1]!);
      if (steps[last + 2]! >= right - slack) {
        last += 2;
        break;
      }
    }
    if (steps[last]! < right - slack) {
      waste.add(steps[last]!, steps[last + 1]!, right - steps[last]!, bottom - steps[last + 1]!);
      steps[last] = right;
    }
    // Steps of one height are joined.
    if (steps[last + 1] === top) last += 2;
    const kept = first > 0 && steps[first - 1] === top ? first : first + 2;
    if (kept !== last) steps.copyWithin(kept, last, this.end + 2);
    this.end += kept - last;
    if (kept === first) return;
    steps[first] = left;
    steps[first + 1] = top;
  }
}
