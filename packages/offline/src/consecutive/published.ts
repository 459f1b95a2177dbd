// These values are for comparison only. No method may read this file.
import type { Problem } from './layout.ts';

export interface PublishedSide {
  readonly side: number;
  readonly source: string;
}

/** The published sides of packings, from n = 1. */
const PACKED = [
  1, 3, 5, 7, 9, 11, 13, 15, 18, 21, 24, 27, 30, 33, 36, 39, 43, 47, 50, 54, 58, 62, 66, 71, 75, 80, 84, 89, 93, 98,
  103, 108, 113, 118, 123, 128, 133, 139, 144, 150, 155, 161, 166, 172, 178, 184, 190, 196, 202, 208, 214, 221, 227,
  233, 240, 246,
];

const PAPER = 'Balogh and others, 2025';

/** Each entry lists the sides for consecutive values of n, starting at `first`. */
const TABLES: Record<Problem, readonly (readonly [first: number, sides: readonly number[], source: string])[]> = {
  pack: [[1, PACKED, 'OEIS A005842']],
  cover: [
    [1, [1, 2, 3, 4, 6, 9, 11, 13, 16, 18, 21, 24, 28, 31, 34, 38, 41, 45, 49, 53, 57], PAPER],
    [22, [61, 65, 69], "Erich Friedman's Math Magic"],
    [25, [72, 76, 81, 85, 90, 95], PAPER],
    [100, [559, 565, 571], PAPER],
  ],
};

/** The best side in print that we know of. */
export function bestPublished(problem: Problem, n: number): PublishedSide | undefined {
  for (const [first, sides, source] of TABLES[problem]) {
    const side = sides[n - first];
    if (side !== undefined) return { side, source };
  }
  return undefined;
}
