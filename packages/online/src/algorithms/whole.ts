import { type Container, InputError, type OnlineAlgorithm, type Placement } from '@squarena/core';

/**
 * Rounding down turns at this much below a whole number, so that 26.999999999999996 becomes 27. Shelves start at simple
 * fractions and add up rounding errors, so it is irrational and not too small. A dynamic container must not grow by it.
 */
const NUDGE = { fixed: Math.SQRT2 / 1000, dynamic: Math.SQRT2 / 1e9 };

export function checkWholeContainer(container: Container): void {
  if (container === 'dynamic' || (Number.isInteger(container.width) && Number.isInteger(container.height))) return;
  throw new InputError(`whole coordinates need a whole container, not ${container.width} × ${container.height}`);
}

/**
 * Rounds an algorithm's coordinates down. For a whole side s, a + s ≤ b implies ⌊a⌋ + s ≤ ⌊b⌋, so squares stay apart.
 * The algorithm sees nothing of it, and so keeps its guarantee.
 */
export function withWholeCoordinates(algorithm: OnlineAlgorithm, container: Container): OnlineAlgorithm {
  const nudge = container === 'dynamic' ? NUDGE.dynamic : NUDGE.fixed;
  const round = (value: number): number => Math.max(0, Math.floor(value + nudge));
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
