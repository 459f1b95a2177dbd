import { verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { bestPublished, consecutiveMethods, coverModelPieces, defaultMethod, solveConsecutive } from './index.ts';

const upTo = (n) => Array.from({ length: n }, (_, at) => at + 1);

function refereed(document) {
  expect(verifyPacking(document).legal).toBe(true);
  expect(document.squares.map(({ side }) => side).sort((a, b) => a - b)).toEqual(upTo(document.n));
  return document;
}

/** The sides that a run reports, up to the first that is as good as `aim`. No clock decides where it ends. */
async function sidesUntil(aim, request) {
  const sides = [];
  const reached = new Error('the aim was reached');
  const onImprovement = (document) => {
    const side = refereed(document).container.width;
    sides.push(side);
    if (request.problem === 'pack' ? side <= aim : side >= aim) throw reached;
  };
  await expect(solveConsecutive({ ...request, seconds: 50, onImprovement })).rejects.toBe(reached);
  return sides;
}

test.each([
  ['pack', 'exact', 11],
  ['cover', 'exact', 10],
  ['cover', 'mip', 6],
])('%s %s proves the published sides up to n = %i', async (problem, method, most) => {
  for (const n of upTo(most)) {
    const { container, optimal } = refereed(await solveConsecutive({ problem, method, n }));
    expect([n, container.width, optimal]).toEqual([n, bestPublished(problem, n).side, true]);
  }
});

test.each([
  ['pack', 'search', 30, 99],
  ['pack', 'search', 56, 248],
  ['cover', 'search', 24, 69],
  ['cover', 'search', 100, 570],
  ['cover', 'genetic', 12, 24],
  ['cover', 'expand', 26, 76],
])('%s %s improves step by step, and for n = %i reaches %i', async (problem, method, n, aim) => {
  const sides = await sidesUntil(aim, { problem, method, n });
  expect(sides.length).toBeGreaterThan(1);
  expect(sides).toEqual([...new Set(sides)].sort((a, b) => (problem === 'pack' ? b - a : a - b)));
});

test('a seed fixes the series of improvements', async () => {
  const run = (seed) => sidesUntil(570, { problem: 'cover', method: 'search', n: 100, seed });
  const [first, ...others] = await Promise.all([1, 1, 2, 3, 4, 5].map(run));
  expect(others[0]).toEqual(first);
  expect(new Set(others.map(String)).size).toBeGreaterThan(1);
});

describe.each(['pack', 'cover'])('%s', (problem) => {
  describe.each(consecutiveMethods(problem))('$name', ({ name: method, maxN }) => {
    test('gives a legal layout however small n is and however short the time', async () => {
      for (const n of [1, 2, 3, 4, 5, 17]) refereed(await solveConsecutive({ problem, method, n, seconds: 0.005 }));
    });

    test('claims no proof when it is cut short', async () => {
      const n = problem === 'pack' ? 28 : 17;
      expect(refereed(await solveConsecutive({ problem, method, n, seconds: 0.005 })).optimal).toBeUndefined();
    });

    test('refuses an n past its limit', async () => {
      for (const n of [0, 2.5, maxN + 1]) {
        await expect(solveConsecutive({ problem, method, n })).rejects.toThrow(`from 1 to ${maxN}, not ${n}`);
      }
    });
  });

  test('the default method takes its n', () => {
    for (const n of [...upTo(1100), 1_000_000]) {
      const { maxN } = consecutiveMethods(problem).find(({ name }) => name === defaultMethod(problem, n));
      expect(n).toBeLessThanOrEqual(maxN);
    }
  });
});

describe('expand', () => {
  const expand = (from, n) => solveConsecutive({ problem: 'cover', method: 'expand', n, from });
  const coverOf = (side, squares) => ({ kind: 'cover', container: { width: side, height: side }, squares });

  test('turns any cover into a larger one, also where squares stick out or pile up', async () => {
    const offset = fc.integer({ min: -3, max: 30 });
    await fc.assert(
      fc.asyncProperty(fc.infiniteStream(offset), fc.integer({ min: 1, max: 4 }), async (offsets, steps) => {
        // Nine squares cover a 3 × 3 grid of 10 × 10 cells with some play, and nine more lie anywhere.
        const squares = upTo(18).map((side) => {
          const [x, y] = [offsets.next().value, offsets.next().value];
          const shifted = (cell, by) => 10 * cell - (Math.abs(by) % (side - 9));
          return side < 10
            ? { x, y, side }
            : { x: shifted(side % 3, x), y: shifted(Math.floor((side - 10) / 3), y), side };
        });
        const { container } = refereed(await expand(coverOf(30, squares), 18 + steps));
        expect(container.width).toBeGreaterThanOrEqual(30 + 2 * steps);
      }),
    );
  });

  test.each([
    [{ ...coverOf(2, [{ x: 0, y: 0, side: 2 }]), kind: 'packing' }, 'of kind "cover"'],
    [coverOf(3, [{ x: 0, y: 0, side: 2 }]), 'the cell at 2, 0 is not covered'],
    [coverOf(1.5, [{ x: 0, y: 0, side: 2 }]), 'a square container with a whole side'],
    [coverOf(1, [{ x: -0.5, y: 0, side: 2 }]), 'squares[0]: x, y and side must be whole'],
    [coverOf(2, [{ x: 0, y: 0, side: 5 }]), 'a side must be below that, not 5'],
    [coverOf(2, Array(2).fill({ x: 0, y: 0, side: 2 })), 'squares[1]: side 2 is used twice'],
  ])('refuses start %#', async (from, fault) => {
    await expect(expand(from, 5)).rejects.toThrow(fault);
  });
});

test('the LP file is model (2)-(6), with the largest square kept to one quarter', () => {
  const lines = [...coverModelPieces(2, 3)].join('').split('\n');
  expect(lines).toContain(' uncovered: y');
  expect(lines).toContain(' place_2: x_1_1_2 = 1');
  expect(lines).toContain(' cover_2_2: y + x_2_2_1 + x_1_1_2 >= 1');
  expect(lines).toContain(' cover_3_1: y + x_3_1_1 >= 1');
  expect(lines.filter((line) => line.startsWith(' cover_'))).toHaveLength(9);
});
