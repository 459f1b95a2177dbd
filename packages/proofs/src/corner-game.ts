import { Failures } from './failures.ts';
import type { Goal } from './goal.ts';
import { capacityAt, distanceAt, type Outline, withSquare } from './outline.ts';

const REPORT_EVERY = 2 ** 12;

/**
 * The game against a player who pushes each square into the corner of a hole. An offer that fails here fails in a
 * proof too, and this is far cheaper to find out. It only guides the proof search.
 */
export class CornerGame {
  positions = 0;
  private readonly failures = new Failures();

  constructor(
    private readonly goal: Goal,
    private readonly onWork: (positions: number) => void,
  ) {}

  /** Whether the adversary wins with offers that cost `effort` in all, and a last one that is free. */
  wins(outline: Outline, effort: number): boolean {
    if (++this.positions % REPORT_EVERY === 0) this.onWork(this.positions);
    if (this.goal.findLastOffer(outline) > 0) return true;
    if (effort <= 0) return false;
    const scale = this.goal.scaleFor(outline.side);
    if (this.failures.has(outline, scale, effort)) return false;
    for (const side of this.goal.listOffers(outline)) if (this.winsWith(outline, side, effort)) return true;
    this.failures.add(outline, scale, effort);
    return false;
  }

  winsWith(outline: Outline, side: number, effort: number): boolean {
    const left = effort - effortFor(outline, side);
    if (left < 0) return false;
    const { holes } = outline;
    const offered = this.goal.extend(outline.offered, side);
    const replies: number[] = [];
    for (let at = 0; at < holes.length; at += 4) {
      const distance = distanceAt(holes, at);
      if (capacityAt(holes, at) < side || distance + side > offered.reach) continue;
      // The tightest reply is the likeliest to hold, so it goes first.
      let slot = replies.length;
      for (; slot > 0 && distanceAt(holes, replies[slot - 1]!) > distance; slot--) replies[slot] = replies[slot - 1]!;
      replies[slot] = at;
    }
    for (const at of replies)
      if (!this.wins(withSquare(outline, holes[at]!, holes[at + 1]!, offered), left)) return false;
    return true;
  }
}

/**
 * The effort that an offer costs. Repeating the last side is cheaper, because good lines have runs of equal squares.
 */
export function effortFor({ offered }: Outline, side: number): number {
  return side === offered.last ? 1 : 2;
}
