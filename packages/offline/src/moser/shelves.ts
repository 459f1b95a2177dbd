/*
 * The shelf packing of Moon and Moser (1967) and of Meir and Moser (1968), which Neuwohner restates as Theorems 2.1
 * and 2.2. Squares of total area V and largest side x fit into a1 × a2, where x ≤ a1 ≤ a2,
 * if 2V ≤ a1·a2, or if V ≤ x² + (a1 − x)(a2 − x). The shelves run along a1.
 */
import type { LenientRuler, Size } from '@squarena/core';
import { Layout } from './layout.ts';
import type { SquareList } from './square-list.ts';

export type Criterion = 'moon-moser' | 'meir-moser';

/** An area that is over the limit only by rounding counts as within it. The ruler's slack makes up the difference. */
const AREA_ROUNDING = 1 + 2 ** -48;

export function criteriaMet({ sides, area }: SquareList, { width, height }: Size): Criterion[] {
  const largest = sides[0] ?? 0;
  if (largest > Math.min(width, height)) return [];
  const limits: [Criterion, number][] = [
    ['moon-moser', (width * height) / 2],
    ['meir-moser', largest ** 2 + (width - largest) * (height - largest)],
  ];
  return limits.filter(([, limit]) => area <= limit * AREA_ROUNDING).map(([criterion]) => criterion);
}

/** Upright shelves of length `height`, from left to right, each as wide as its first square. */
export function layShelves(sides: Float64Array, height: number, ruler: LenientRuler): Layout {
  const layout = new Layout(sides);
  let x = 0;
  let y = 0;
  for (const [rank, side] of sides.entries()) {
    if (!ruler.holds(height, y + side)) {
      x = layout.width;
      y = 0;
    }
    layout.put(rank, x, y);
    y += side;
  }
  return layout;
}
