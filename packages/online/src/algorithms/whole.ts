import { type Container, InputError, type OnlineAlgorithm, type Placement } from '@squarena/core';

/**
 * This is added before rounding down, so that 26.999999999999996 becomes 27. Shelves start at simple fractions and add
 * up rounding errors, so the value is irrational and not too small. It is smaller for the dynamic container, which must
 * not grow because of it.
 */
const ROUNDING_OFFSET = { fixed: Math.SQRT2 / 1000, dynamic: Math.SQRT2 / 1e9 };

export function checkWholeContainer(container: Container): void {
  if (container === 'dynamic' || (Number.isInteger(container.width) && Number.isInteger(container.height))) return;
  throw new InputError(`whole coordinates need a whole container, not ${container.width} × ${container.height}`);
}

/**
 * Rounds an algorithm's coordinates down. For a whole side s, a + s ≤ b implies ⌊a⌋ + s ≤ ⌊b⌋, so squares stay apart.
 * The algorithm never sees the rounded coordinates, and so keeps its guarantee.
 */
export function withWholeCoordinates(algorithm: OnlineAlgorithm, container: Container): OnlineAlgorithm {
  const offset = container === 'dynamic' ? ROUNDING_OFFSET.dynamic : ROUNDING_OFFSET.fixed;
  const round = (value: number): number => Math.max(0, Math.floor(value + offset));
  return {
    place(side: number): Placement | null {
      if (!Number.isInteger(side))
        throw new InputError(`side ${side} is not whole, but whole coordinates were asked for`);
      const placement = algorithm.place(side);
      return placement && { ...placement, x: round(placement.x), y: round(placement.y) };
    },
    regions: algorithm.regions?.bind(algorithm),
    capacity: algorithm.capacity?.bind(algorithm),
  };
}
