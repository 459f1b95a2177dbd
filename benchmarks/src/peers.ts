import ShelfPack from '@mapbox/shelf-pack';
import type { OnlineAlgorithm, Placement } from '@squarena/core';
import { MaxRectsPacker } from 'maxrects-packer';

/** The libraries that people use today, as online algorithms for the unit square. */
export function shelfPack(): OnlineAlgorithm {
  const packer = new ShelfPack(1, 1);
  return { place: (side) => packer.packOne(side, side) ?? null };
}

export interface MaxRectsSetting {
  /** 0 is MAX_AREA, 1 MAX_EDGE and 2 FILL_WIDTH. */
  readonly logic: number;
  /** Whether the bin grows towards its limit or starts there. */
  readonly smart: boolean;
}

export const MAXRECTS_SETTINGS: readonly MaxRectsSetting[] = [0, 1, 2].flatMap((logic) =>
  [false, true].map((smart) => ({ logic, smart })),
);

export function maxRects(setting: MaxRectsSetting): OnlineAlgorithm {
  const packer = new MaxRectsPacker(1, 1, 0, { ...setting, pot: false, square: false });
  return {
    place(side: number): Placement | null {
      const placed = packer.add(side, side, null);
      // What fits no bin opens another.
      return packer.bins.length > 1 || side > 1 ? null : { x: placed.x, y: placed.y };
    },
  };
}
