import fc from 'fast-check';
import { freePositions } from './brute-force.ts';

/** Squares are added until the brute force has few enough boards to look at. */
export const positions = fc
  .tuple(
    fc.oneof(fc.integer({ min: 2, max: 10 }), fc.integer({ min: 2, max: 30 })),
    fc.uniqueArray(fc.nat(3), { minLength: 1 }),
    fc.infiniteStream(fc.nat()),
  )
  .map(([container, steps, choices]) => {
    const least = Math.ceil(container / 5) + (choices.next().value % 2);
    const sides = steps.map((step) => least + step);
    const smallest = Math.min(...sides);
    const squares = [];
    while (freePositions(container, squares, smallest).length > (smallest === 1 ? 8 : 20)) {
      const side = Math.max(1, smallest - 1 + (choices.next().value % 3));
      const free = freePositions(container, squares, side);
      if (free.length > 0) squares.push({ ...free[choices.next().value % free.length], side, index: squares.length });
    }
    return { container, sides, squares };
  });
