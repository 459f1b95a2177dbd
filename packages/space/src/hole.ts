import type { Edges } from './edges.ts';
import { Splitter } from './splitter.ts';

/** A maximal empty rectangle. In the dynamic container, `right` and `top` can be infinite. */
export interface Hole extends Edges {
  /** The side of the largest square that it holds. */
  readonly capacity: number;
}

const splitter: Splitter = /* @__PURE__ */ new Splitter();

export function holeOf(left: number, bottom: number, right: number, top: number): Hole {
  return { left, bottom, right, top, capacity: Math.min(right - left, top - bottom) };
}

export function cutsInto(hole: Edges, x: number, y: number, side: number, slack: number): boolean {
  return (
    hole.right - x > slack && x + side - hole.left > slack && hole.top - y > slack && y + side - hole.bottom > slack
  );
}

/**
 * Returns the holes that are left after a square is placed, without those no wider than `sliver`. It is meant for short
 * lists. It does not change `holes`, so a search can try many moves from one board.
 */
export function holesAfter(
  holes: readonly Hole[],
  x: number,
  y: number,
  side: number,
  slack: number,
  sliver: number,
): Hole[] {
  const after: Hole[] = [];
  for (const hole of holes) {
    if (hole.capacity <= sliver) continue;
    const { left, bottom, right, top } = hole;
    if (cutsInto(hole, x, y, side, slack)) {
      splitter.cut.push(left, bottom, right, top);
    } else {
      after.push(hole);
      if (cutsInto(hole, x, y, side, -slack)) splitter.neighbours.push(left, bottom, right, top);
    }
  }
  const pieces = splitter.split(x, y, x + side, y + side, sliver);
  for (let at = 0; at < pieces.count; at++)
    after.push(holeOf(pieces.left(at), pieces.bottom(at), pieces.right(at), pieces.top(at)));
  return after;
}
