import { holds, LEAST_OFFER, type Outline, outlineAfter, sideAfter } from './outline.ts';

/** One side, offered `times` in a row. */
export interface Move {
  readonly side: number;
  readonly times: number;
}

/** A move, and the lowest density that it is seen to force on a player who leaves no gaps. */
export interface Line extends Move {
  readonly density: number;
}

const JUST_OVER = 1 + 1e-6;
const MAX_DEPTH = 8;
/** A longer line must gain this much over a shorter one, or the adversary would delay its last offer for ever. */
const LEAST_GAIN = 1e-5;

/** Alpha-beta search over sides and replies, deepened until it reaches `goal` or its `work` is spent. */
export class Search {
  /** `fractions` of the container's side are tried at every level, beside the sides that the outline suggests. */
  constructor(
    private readonly fractions: readonly number[],
    private readonly goal: number,
    private work: number,
  ) {}

  bestLine(outline: Outline): Line {
    const { goal } = this;
    let best = finishingLine(outline);
    for (let depth = 1; depth <= MAX_DEPTH && best.density > goal && this.work > 0; depth++) {
      for (const move of this.movesFor(outline)) {
        const bound = Math.max(best.density - LEAST_GAIN, goal * (1 + Number.EPSILON));
        const density = this.playersTurn(outline, move.side, move.times, depth, goal, bound);
        if (density < bound) best = { ...move, density };
        if (best.density <= goal) break;
      }
    }
    return best;
  }

  /** Results at or below `low`, and at or above `high`, need not be exact. */
  private playersTurn(outline: Outline, side: number, times: number, depth: number, low: number, high: number): number {
    const area = outline.area + side * side;
    const replies = outline.holes.filter((hole) => holds(hole, side));
    replies.sort((a, b) => sideAfter(outline, a, side) - sideAfter(outline, b, side));
    let best = 0;
    for (const hole of replies) {
      const density = area / sideAfter(outline, hole, side) ** 2;
      const floor = Math.max(best, low);
      if (density <= floor) return Math.max(best, density);
      this.work -= outline.holes.length;
      const next = outlineAfter(outline, hole, side);
      const ceiling = Math.min(high, density);
      const later =
        times > 1
          ? this.playersTurn(next, side, times - 1, depth, floor, ceiling)
          : this.adversarysTurn(next, depth - 1, floor, ceiling);
      best = Math.max(best, Math.min(density, later));
      if (best >= high) break;
    }
    return best;
  }

  private adversarysTurn(outline: Outline, depth: number, low: number, high: number): number {
    let best = finishingLine(outline).density;
    if (depth === 0) return best;
    for (const { side, times } of this.movesFor(outline)) {
      if (best <= low || this.work <= 0) break;
      const bound = Math.min(high, best);
      const found = this.playersTurn(outline, side, times, depth, low, bound);
      if (found < bound) best = found;
    }
    return best;
  }

  private movesFor(outline: Outline): Move[] {
    const { goal } = this;
    const sides = new Set<number>();
    for (const { left, bottom, capacity } of outline.holes) {
      if (capacity < Infinity) sides.add(capacity * JUST_OVER);
      // The greatest side that leaves just under the goal in this corner, and so forbids the corner.
      const distance = Math.max(left, bottom);
      const root = Math.sqrt(goal * distance * distance - (1 - goal) * outline.area) / JUST_OVER;
      const side = (goal * distance + root) / (1 - goal);
      if (side <= capacity) sides.add(side);
    }
    for (const fraction of this.fractions) sides.add(fraction * outline.side);
    // Two squares of the container's side turn any board into the L of Theorem 4, so they count as one move.
    return [{ side: outline.side, times: 2 }, ...Array.from(sides, (side) => ({ side, times: 1 }))];
  }
}

/**
 * Finds the best last offer. It tries two sides for each hole: area / d, where d is the distance of the hole's corner,
 * and the side that is just too large for the hole.
 */
function finishingLine(outline: Outline): Line {
  const { holes, area } = outline;
  let bestSide = outline.side;
  let bestDensity = Infinity;
  for (let at = 0; at < 2 * holes.length; at++) {
    const { left, bottom, capacity } = holes[at >> 1]!;
    const isSecondTry = (at & 1) === 1;
    const side = isSecondTry ? capacity * JUST_OVER : area / Math.max(left, bottom);
    if (side === Infinity || side < LEAST_OFFER * outline.side) continue;
    let least = Infinity;
    for (const hole of holes) if (holds(hole, side)) least = Math.min(least, sideAfter(outline, hole, side));
    const density = (area + side * side) / (least * least);
    if (density >= bestDensity) continue;
    bestSide = side;
    bestDensity = density;
  }
  return { side: bestSide, times: 1, density: bestDensity };
}
