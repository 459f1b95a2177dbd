import { grownSide, rectangleOf, type Size } from '@squarena/core';
import { type Shape, squareFrame } from '../board/scene.ts';

export interface Progress {
  /** The density after each square. */
  readonly densities: readonly number[];
  /** The container once `count` squares are in it. */
  sizeAt(count: number): Size;
}

/** How a packing grew. `fixed` is null for a dynamic container. */
export function traceProgress(shapes: readonly Shape[], fixed: Size | null): Progress {
  const reaches = [0];
  let area = 0;
  const sizeAt = (count: number): Size => fixed ?? squareFrame(reaches[count]!);
  const densities = shapes.map(rectangleOf).map(({ x, y, width, height }, at) => {
    area += width * height;
    reaches.push(grownSide(reaches[at]!, x, y, width, height));
    const size = sizeAt(at + 1);
    return area / (size.width * size.height);
  });
  return { densities, sizeAt };
}
