import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sizeClassOf } from './geometry.ts';

test('a power of two is the largest side of its class, and the next double is in the class above', () => {
  for (let k = -40; k <= 40; k++) {
    expect(sizeClassOf(2 ** -k)).toBe(k + 0);
    expect(sizeClassOf(2 ** -k * (1 + Number.EPSILON))).toBe(k - 1);
  }
});

test('every side lies in its class', () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-100, max: 1e100, noNaN: true }), (side) => {
      const k = sizeClassOf(side);
      expect(side).toBeGreaterThan(2 ** -(k + 1));
      expect(side).toBeLessThanOrEqual(2 ** -k);
    }),
  );
});
