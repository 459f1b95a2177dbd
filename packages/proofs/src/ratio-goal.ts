import type { Square } from '@squarena/core';
import { UndecidedError } from '@squarena/core';
import type { Fraction } from './format.ts';
import type { Goal } from './goal.ts';
import type { Offered } from './outline.ts';
import { nearestFor } from './outline.ts';
import { boundOffline, packOffline } from './witness.ts';

/** A larger side is tried only as the last offer, because each new side needs witnesses of its own. */
const MOST_SIDE = 8;

/** This many collections take about a gigabyte. */
const MOST_COLLECTIONS = 500_000;

/** The sides so far in any order, with their best known offline packing. */
interface Collection {
  readonly key: number;
  readonly offline: { readonly side: number; readonly squares: readonly Square[] };
  /** `next` and `bounds` are indexed by the side that is added. */
  readonly next: Packed[];
  readonly bounds: number[];
}

interface Packed extends Offered {
  readonly collection: Collection;
}

/**
 * The goal of forcing the container's side above a multiple of the offline side. Small whole sides are enough for it.
 */
export function ratioGoal([above, below]: Fraction): Goal {
  const collections = new Map<string, Collection>();

  function extend(offered: Offered, last: number): Packed {
    const { collection: before, area } = offered as Packed;
    if (before.next[last]) return before.next[last];
    const sides = [...before.offline.squares.map(({ side }) => side), last].sort((a, b) => a - b);
    if (collections.size === MOST_COLLECTIONS) throw new UndecidedError('undecided: the search has filled its memory');
    const name = sides.join();
    if (!collections.has(name))
      collections.set(name, {
        key: collections.size + 1,
        offline: packOffline(sides, before.offline.side),
        next: [],
        bounds: [],
      });
    const collection = collections.get(name)!;
    const reach = Number((BigInt(collection.offline.side) * BigInt(above)) / BigInt(below));
    before.next[last] = { last, area: area + last * last, key: collection.key, reach, collection };
    return before.next[last];
  }

  const empty = { key: 0, offline: { side: 0, squares: [] }, next: [], bounds: [] };
  return {
    start: { last: 0, area: 0, key: 0, reach: 0, collection: empty } as Packed,
    extend,
    scaleFor: () => 1,

    listOffers({ side, offered: { last } }) {
      const least = Math.max(1, last);
      return Array.from({ length: Math.max(1, Math.min(MOST_SIDE, side) - least + 1) }, (_, step) => least + step);
    },

    findLastOffer(outline) {
      const { offered } = outline;
      const { offline, bounds } = (offered as Packed).collection;
      for (let side = Math.max(1, offered.last); side <= 2 * outline.side; side++) {
        const reach = nearestFor(outline, side) + side;
        if (reach <= offered.reach) continue;
        // The bound spares most searches for a witness.
        bounds[side] ??= boundOffline([...offline.squares.map((square) => square.side), side]);
        if (reach * below > bounds[side]! * above && reach > extend(offered, side).reach) return side;
      }
      return 0;
    },

    findWitness(offered, sides) {
      const unused = [...(offered as Packed).collection.offline.squares];
      return sides.map((side) => {
        const [{ x, y }] = unused.splice(
          unused.findIndex((square) => square.side === side),
          1,
        ) as [Square];
        return [x, y];
      });
    },
  };
}
