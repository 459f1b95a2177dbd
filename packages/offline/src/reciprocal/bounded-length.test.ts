import fc from 'fast-check';
import { expect, test } from 'vitest';
import { leastUnitsOf, ProvingRuler, reciprocalOf, UNITS_IN_ONE } from './bounded-length.ts';

/** 1/first less the reciprocals of the others, both as a bounded length and as an exact fraction. */
function differenceOf(first, ...others) {
  let [length, top, bottom] = [reciprocalOf(first), 1n, BigInt(first)];
  for (const n of others) {
    length = new ProvingRuler().minus(length, reciprocalOf(n));
    [top, bottom] = [top * BigInt(n) - bottom, bottom * BigInt(n)];
  }
  return { length, top, bottom };
}

const denominator = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.integer({ min: 1, max: 2 ** 34 }));

test('the true length lies within the error bound', () => {
  fc.assert(
    fc.property(denominator, fc.array(denominator, { maxLength: 60 }), (first, others) => {
      const { length, top, bottom } = differenceOf(first, ...others.map((n) => n + 60 * first));
      const least = leastUnitsOf(length);
      expect(least * bottom <= top * UNITS_IN_ONE).toBe(true);
      expect((least + 2n * BigInt(length.error)) * bottom >= top * UNITS_IN_ONE).toBe(true);
      expect(length.error).toBe(1 + others.length);
    }),
  );
});

test('the nearest reciprocals on either side of a gap are judged as exact arithmetic judges them', () => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 1e6 }), fc.integer({ min: 1, max: 40 }), (n, distance) => {
      const { length, top, bottom } = differenceOf(n, n + distance);
      const ruler = new ProvingRuler();
      const nearest = Number(bottom / top);
      for (const m of [nearest - 1, nearest, nearest + 1]) {
        expect(ruler.holds(length, reciprocalOf(m))).toBe(top * BigInt(m) >= bottom);
      }
      expect(ruler.refusedInDoubt).toBe(false);
    }),
  );
});

test('exact fits are accepted, also where doubles refuse them', () => {
  const ruler = new ProvingRuler();
  const numbers = Array.from({ length: 2000 }, (_, at) => at + 2);
  expect(numbers.some((n) => 1 / n - 1 / (n + 1) < 1 / (n * (n + 1)))).toBe(true);
  expect(numbers.filter((n) => !ruler.holds(differenceOf(n, n + 1).length, reciprocalOf(n * (n + 1))))).toEqual([]);
});

test('a misfit that doubles accept is refused', () => {
  // 1/n − 1/(n + 1) − 1/(m + 1) is exactly 1/(m·(m + 1)), for m = n·(n + 1).
  const misfits = Array.from({ length: 200 }, (_, at) => at + 500).map((n) => {
    const m = n * (n + 1);
    return { terms: [n, n + 1, m + 1], piece: m * (m + 1) - 1 };
  });
  const ruler = new ProvingRuler();
  expect(misfits.some(({ terms: [a, b, c], piece }) => 1 / a - 1 / b - 1 / c >= 1 / piece)).toBe(true);
  expect(misfits.some(({ terms, piece }) => ruler.holds(differenceOf(...terms).length, reciprocalOf(piece)))).toBe(
    false,
  );
  expect(ruler.refusedInDoubt).toBe(false);
});

test('a gap below the error bound is never taken for a fit', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1e9, max: 4e9 }), (n) => {
      // A third difference of 1/n: these differ by about 6/n⁴, far less than a unit.
      const room = differenceOf(2, n, n + 2, n + 2, n + 2);
      const piece = differenceOf(2, n + 1, n + 1, n + 1, n + 3);
      expect(room.top * piece.bottom < piece.top * room.bottom).toBe(true);
      const ruler = new ProvingRuler();
      expect(ruler.holds(room.length, piece.length)).toBe(false);
      expect(ruler.refusedInDoubt).toBe(true);
      expect(ruler.compare(room.length, piece.length)).toBe(0);
    }),
  );
});
