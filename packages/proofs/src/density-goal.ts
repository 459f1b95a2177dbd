import type { Fraction } from './format.ts';
import type { Goal } from './goal.ts';
import type { Offered } from './outline.ts';
import { capacityAt, distanceAt, nearestFor } from './outline.ts';

/** This is large, so that a side 1 larger than a hole is only slightly larger in proportion. */
const FIRST_SIDE = 4096;
const MOST_SIDE = 2 ** 26;
/** Boards that differ by less than this part of their side count as the same. */
const RESOLUTION = 256;

/** The goal of forcing the density below a fraction. */
export function densityGoal([above, below]: Fraction): Goal {
  const goal = above / below;
  // The reach is rounded up a little. Allowing the player too much can miss a proof, but never makes a wrong one.
  const reachAt = (area: number): number => Math.floor(Math.sqrt(area / goal) * (1 + 1e-14));

  return {
    start: { last: 0, area: 0, key: 0, reach: 0 },
    scaleFor: (containerSide) => RESOLUTION / (containerSide || 1),

    extend(offered: Offered, last: number): Offered {
      const area = offered.area + last * last;
      return { last, area, key: 0, reach: reachAt(area) };
    },

    listOffers({ holes, side, offered: { area, last } }) {
      if (side === 0) return [FIRST_SIDE];
      const offers = [last];
      const add = (offer: number): void => {
        if (offer > last && offer < MOST_SIDE && !offers.includes(offer)) offers.push(offer);
      };
      add(side);
      for (let at = 0; at < holes.length; at += 4) {
        const capacity = capacityAt(holes, at);
        add(capacity + 1);
        // The largest side that leaves too little density in this corner, and so forbids it.
        const distance = distanceAt(holes, at);
        const root = Math.sqrt(goal * distance * distance - (1 - goal) * area);
        const forbidding = Math.ceil((goal * distance + root) / (1 - goal)) - 1;
        if (forbidding <= capacity) add(forbidding);
      }
      return offers;
    },

    /** Against a corner at distance d the best side is area / d, or else one that is just too large for a hole. */
    findLastOffer(outline) {
      const { holes, offered } = outline;
      if (outline.side === 0) return 0;
      for (let at = 0; at < holes.length; at += 4) {
        const distance = distanceAt(holes, at);
        if (goal * distance * distance <= (1 - goal) * offered.area) continue;
        // It must be too large for every nearer hole.
        let side = Math.max(offered.last, Math.round(offered.area / distance));
        for (let other = 0; other < holes.length; other += 4)
          if (distanceAt(holes, other) < distance) side = Math.max(side, capacityAt(holes, other) + 1);
        if (side < MOST_SIDE && nearestFor(outline, side) + side > reachAt(offered.area + side * side)) return side;
      }
      return 0;
    },
  };
}
