import { expect, test } from 'vitest';
import { BoundedWaste } from './bounded-waste.ts';

test('past its limit it keeps the widest pieces, also of those that a placement leaves', () => {
  const waste = new BoundedWaste(3);
  for (const [at, width] of [4, 1, 32, 2, 8].entries()) waste.add(100 * at, 0, width, width);
  const widths = () => waste.list().map(({ width, height }) => Math.min(width, height));
  expect(widths()).toEqual([32, 8, 4]);
  expect(waste.take(16, 16, 1)).toBe(true);
  expect(widths()).toEqual([16, 16, 8]);
});
