import { rectangleOf, shapesOf, verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { packReciprocals, ReciprocalRun } from './index.ts';

const PROBLEMS = ['squares', 'odd', 'rectangles'];
const near = (value) => expect.closeTo(value, 14);

function refereed(options) {
  const document = packReciprocals(options);
  expect(verifyPacking(document)).toMatchObject({ legal: true, density: expect.closeTo(document.density, 12) });
  return document;
}

test("the first squares go where the paper's text puts them, with 1/6 in its exact fit and 1/7 on top", () => {
  const corners = [
    [0, 0],
    [0, 1 / 2],
    [0, 1 / 2 + 1 / 3],
    [0, 1 / 2 + 1 / 3 + 1 / 4],
    [1 / 3, 1 / 2],
    [1 / 3, 1 / 2 + 1 / 6],
  ];
  expect(refereed({ problem: 'squares', count: 6 }).squares).toEqual(
    corners.map(([x, y], index) => ({ index, x: near(x), y: near(y), side: 1 / (index + 2), id: `1/${index + 2}` })),
  );
});

test('the odd squares stop at 1/33 in plain order, and go on with 1/11 before 1/9', () => {
  const plain = refereed({ problem: 'odd', count: 500, plainOrder: true });
  expect(plain.rejected).toEqual([{ index: 15, side: 1 / 33, id: '1/33' }]);
  expect(plain.report.largestBox.width).toBeLessThan(1 / 33);
  const swapped = refereed({ problem: 'odd', count: 500 });
  expect(swapped.squares.slice(2, 6).map(({ id }) => id)).toEqual(['1/7', '1/11', '1/9', '1/13']);
  expect(swapped.rejected).toEqual([]);
});

test('the first two rectangles leave 1/2 × 2/3, and later ones are turned both ways', () => {
  expect(refereed({ problem: 'rectangles', count: 2 }).report.largestBox).toMatchObject({
    width: near(2 / 3),
    height: near(1 / 2),
  });
  const { rectangles } = refereed({ problem: 'rectangles', count: 20 });
  expect(new Set(rectangles.map(({ width, height }) => width > height)).size).toBe(2);
});

describe.each(PROBLEMS)('%s', (problem) => {
  const step = problem === 'odd' ? 2 : 1;
  const skew = problem === 'rectangles' ? 1 : 0;

  test('10^5 placements pass the referee', () => {
    expect(shapesOf(refereed({ problem, count: 100_000 }))).toHaveLength(100_000);
  });

  test.each([1, 2, 3, 4, 5, 15, 100, 3000])('after %i, strip and tail take every other piece legally', (count) => {
    const document = packReciprocals({ problem, count });
    const { container, strip, largestBox, tailFrom, epsilon, inverseEpsilon } = document.report;
    const rectangles = shapesOf(document).map(rectangleOf);
    const placed = rectangles.map(({ width, height }) => Math.round(1 / Math.max(width, height)));
    const layRow = (first, last, x, y) => {
      for (let n = first; n <= last; x += 1 / n, n += step) {
        rectangles.push({ x, y, width: 1 / n, height: 1 / (n + skew) });
        placed.push(n);
      }
    };
    for (const { first, last, x, y } of strip.rows) layRow(first, last, x, container.height + y);

    // The lemma's rows, up to 5 times the tail's start one by one, and then only by their height.
    let y = largestBox.y;
    for (let n = tailFrom; n < 1e15; ) {
      const next = n + step * Math.floor(n * largestBox.width);
      if (n < 5 * tailFrom) layRow(n, next - step, largestBox.x, y);
      y += 1 / n;
      n = next;
    }
    expect(y).toBeLessThanOrEqual(largestBox.y + largestBox.height);

    const numbers = [...new Set(placed)].sort((a, b) => a - b);
    expect(numbers.at(-1)).toBeGreaterThan(tailFrom);
    expect(numbers.filter((n, at) => n !== { squares: 2, odd: 3, rectangles: 1 }[problem] + step * at)).toEqual([]);
    const enlarged = { width: container.width, height: container.height + epsilon / container.width };
    const numbered = rectangles.map((rectangle, index) => ({ ...rectangle, index }));
    expect(verifyPacking({ container: enlarged, rectangles: numbered })).toMatchObject({ legal: true });
    expect(inverseEpsilon).toBe(Math.floor((1 + 1e-15) / epsilon));
  });

  test('a run that is resumed from a checkpoint ends as one that never stopped', () => {
    const options = { problem, count: 30_000 };
    const straight = new ReciprocalRun(options);
    straight.advance(Infinity);
    fc.assert(
      fc.property(fc.nat(options.count), (steps) => {
        const before = new ReciprocalRun(options);
        before.advance(steps);
        const after = new ReciprocalRun(options, before.checkpoint());
        expect(after.placed).toBe(steps);
        after.advance(Infinity);
        expect(Buffer.compare(after.checkpoint(), straight.checkpoint())).toBe(0);
      }),
      { numRuns: 5 },
    );
    expect(straight.report()).toEqual(packReciprocals(options).report);
  });
});

describe('a checkpoint', () => {
  const options = { problem: 'odd', count: 1000 };
  const run = new ReciprocalRun(options);
  run.advance(300);
  const bytes = run.checkpoint();

  test('is refused when any byte has changed or is missing', () => {
    fc.assert(
      fc.property(fc.nat(bytes.length - 1), fc.integer({ min: 1, max: 255 }), (at, change) => {
        expect(() => new ReciprocalRun(options, bytes.with(at, bytes[at] ^ change))).toThrow(/checkpoint/);
        expect(() => new ReciprocalRun(options, bytes.subarray(0, at))).toThrow(/cut short|not a checkpoint/);
      }),
    );
  });

  test('of a later version is refused by that name', () => {
    const later = bytes.slice();
    new DataView(later.buffer).setFloat64('squarena reciprocal\n'.length, 2, true);
    expect(() => new ReciprocalRun(options, later)).toThrow('has version 2, and this program reads version 1');
  });

  test.each([{ count: 1001 }, { problem: 'squares' }, { plainOrder: true }])(
    'is refused by a run with %o',
    (change) => {
      expect(() => new ReciprocalRun({ ...options, ...change }, bytes)).toThrow(
        'belongs to a run of 1000 odd squares,',
      );
    },
  );
});

test.each([
  [{ problem: 'cubes', count: 1 }, 'unknown problem "cubes"'],
  [{ problem: 'odd', count: 0 }, 'from 1 to'],
  [{ problem: 'odd', count: 1.5 }, 'whole number'],
  [{ problem: 'odd', count: 1e9 }, 'placements at most'],
])('%o is refused', (options, message) => {
  expect(() => packReciprocals(options)).toThrow(message);
});
