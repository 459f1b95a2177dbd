/*
 * Paulhus's Lemmas 1 and 2, corrected. His proofs bound the first index of each row from above, where a lower bound
 * is needed.
 *
 * Take squares 1/n, 1/(n + d), … and a box w × l. A row that starts at 1/m holds ⌊m·l⌋ of them, so the next row
 * starts after m + d·(m·l − 1): m − 1/l grows by the factor 1 + d·l at least. The rows' heights therefore sum to at
 * most (1 + d·l) / (d·l·(n − 1/l)), which is at most w once n ≥ 1/(d·w·l) + 1/w + 1/l.
 */
import type { FreeBox } from '@squarena/core';
import { type BoundedLength, leastUnitsOf, UNITS_IN_ONE } from './bounded-length.ts';
import type { Series } from './problems.ts';

/** The least n of the series from which the lemma puts every piece into `box`. */
export function tailStartOf({ first, step }: Series, box: FreeBox<BoundedLength>): number {
  const [width, length, d] = [leastUnitsOf(box.width), leastUnitsOf(box.length), BigInt(step)];
  const numerator = UNITS_IN_ONE * (UNITS_IN_ONE + d * (width + length));
  const least = Number((numerator - 1n) / (d * width * length) + 1n);
  return first + step * Math.ceil((least - first) / step);
}
