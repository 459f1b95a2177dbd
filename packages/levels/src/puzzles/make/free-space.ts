import type { GridPosition } from '@squarena/core';
import { GridSolver } from '@squarena/grid';
import { listImages } from '../../symmetry.ts';

/**
 * Text that is equal for boards that play alike: they have the same sides, and the space that squares can still use
 * differs only by a shift, a turn or a mirror. The positions of the smallest side determine that space.
 */
export function describeFreeSpace(position: GridPosition): string {
  const side = position.sides[0]!;
  const squares = new GridSolver(position).positions(side).map((at) => ({ ...at, side }));
  const images = listImages({ ...position, squares }).map((image) => {
    const left = Math.min(...image.map(({ x }) => x));
    const bottom = Math.min(...image.map(({ y }) => y));
    return image
      .map(({ x, y }) => `${x - left} ${y - bottom}`)
      .sort()
      .join();
  });
  return `${position.sides}: ${images.sort()[0]}`;
}
