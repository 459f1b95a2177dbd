import { verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { areaBound, constructIn, findCutFault, solveConsecutive } from './index.ts';

const areaOf = (n) => (n * (n + 1) * (2 * n + 1)) / 6;
const rootOf = (n) => Math.sqrt(areaOf(n));

function expectLegal(document, n) {
  expect(verifyPacking(document)).toMatchObject({ legal: true, count: n });
  const sides = Int32Array.from(document.squares, ({ side }) => side).sort();
  expect(sides.every((side, at) => side === at + 1)).toBe(true);
}

async function sideOf(problem, method, n) {
  const document = await solveConsecutive({ problem, method, n });
  expectLegal(document, n);
  return document.container.width;
}

test('the area bound is exact, also where the area is a square or above 2^53', () => {
  expect([areaBound('pack', 24), areaBound('cover', 24)]).toEqual([70, 70]);
  expect([areaBound('pack', 100), areaBound('cover', 100)]).toEqual([582, 581]);
  fc.assert(
    fc.property(fc.bigInt(1n, 1_000_000n), (n) => {
      const area = (n * (n + 1n) * (2n * n + 1n)) / 6n;
      const [above, below] = ['pack', 'cover'].map((problem) => BigInt(areaBound(problem, Number(n))));
      return (above - 1n) ** 2n < area && area <= above ** 2n && below ** 2n <= area && area < (below + 1n) ** 2n;
    }),
  );
});

describe('guillotine', () => {
  test.each([1000, 100_000])('packs n = %i within N + 7n/8', async (n) => {
    expect(await sideOf('pack', 'guillotine', n)).toBeLessThanOrEqual(rootOf(n) + (7 * n) / 8);
  });

  test('cuts every rectangle of Theorem 4, either way up, from edge to edge', () => {
    const shape = fc.double({ min: 0.002, max: 1, noNaN: true });
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), shape, fc.boolean(), (n, ratio, isTurned) => {
        const sides = [rootOf(n) * ratio + n, rootOf(n) / ratio + 0.75 * n].map(Math.floor);
        const [width, height] = isTurned ? sides.reverse() : sides;
        const document = constructIn({ width, height }, { problem: 'pack', method: 'guillotine', n });
        expectLegal(document, n);
        expect(document.cuts).toHaveLength(n - 1);
        expect(findCutFault(document)).toBeNull();
      }),
    );
  });

  describe('the check of cuts', () => {
    const good = constructIn({ width: 7, height: 7 }, { problem: 'pack', method: 'guillotine', n: 4 });
    const withRoot = (change) => ({ ...good, cuts: good.cuts.with(0, { ...good.cuts[0], ...change }) });

    test.each([
      ['a cut that stops short', withRoot({ x2: 6 }), 'cut 0 does not run from edge to edge'],
      ['a slanted cut', withRoot({ y2: 5 }), 'cut 0 does not run from edge to edge'],
      ['a cut through a square', withRoot({ y1: 3, y2: 3 }), /is not whole|does not run/],
      ['a square on the wrong side', withRoot({ high: { square: 3 } }), 'square 3 is not whole'],
      ['two squares left together', withRoot({ low: { square: 3 } }), 'no cut frees square 2'],
      ['a loop', withRoot({ high: { cut: 0 } }), 'cut 0 does not run'],
      ['a stray cut', { ...good, cuts: [...good.cuts, good.cuts[0]] }, 'only 3 of the 4 cuts'],
    ])('refuses %s', (_, document, fault) => {
      expect(findCutFault(document)).toMatch(fault);
    });
  });
});

describe('slices', () => {
  test('pack n = 100,000 within N + 0.6n', async () => {
    expect(await sideOf('pack', 'slices', 100_000)).toBeLessThanOrEqual(rootOf(100_000) + 60_000);
  });

  test("pack the rectangles of the packing paper's Theorem 3, with ε = 0.1", () => {
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 400 }), fc.double({ min: 0.5, max: 1, noNaN: true }), (n, ratio) => {
        const [width, height] = [rootOf(n) * ratio + n, rootOf(n) / ratio + 0.1 * n + Math.sqrt(n)].map(Math.ceil);
        expectLegal(constructIn({ width, height }, { problem: 'pack', method: 'slices', n }), n);
      }),
    );
  });

  test('cover at least N - 2n for every n up to 500, and for 100,000', async () => {
    for (const n of [...Array.from({ length: 500 }, (_, at) => at + 1), 100_000]) {
      expect(await sideOf('cover', 'slices', n)).toBeGreaterThanOrEqual(rootOf(n) - 2 * n);
    }
  });

  test("cover the rectangles of the covering paper's Theorem 3", () => {
    fc.assert(
      fc.property(fc.integer({ min: 30, max: 400 }), fc.double({ min: -1.4, max: 1.4, noNaN: true }), (n, skew) => {
        const p = Math.floor(Math.hypot(rootOf(n), skew * n) + skew * n);
        const q = Math.floor(areaOf(n) / p);
        fc.pre(Math.abs(p - q) < 3 * n && Math.min(p, q) > 2 * n);
        expectLegal(constructIn({ width: p - 2 * n, height: q - 2 * n }, { problem: 'cover', method: 'slices', n }), n);
      }),
    );
  });
});

test.each([
  ['pack', 'guillotine'],
  ['pack', 'slices'],
  ['cover', 'slices'],
])('in any rectangle, %s %s gives a legal layout or none', (problem, method) => {
  const length = fc.integer({ min: 1, max: 150 });
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 40 }), length, length, (n, width, height) => {
      const document = constructIn({ width, height }, { problem, method, n });
      if (document) expectLegal(document, n);
      outcomes.add(document === null);
    }),
  );
  expect(outcomes.size).toBe(2);
});
