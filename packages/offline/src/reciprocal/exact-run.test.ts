// The same three runs in BigInt, with a denominator that every side divides, and with no box forgotten.
import { rectangleOf, shapesOf } from '@squarena/core';
import { expect, test } from 'vitest';
import { leastUnitsOf, UNITS_IN_ONE } from './bounded-length.ts';
import { packReciprocals } from './index.ts';
import { SERIES } from './problems.ts';

const COUNT = 2500;
const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));
let ONE = 1n << 200n;
for (let n = 2n; n <= 2 * COUNT + 2; n++) ONE *= n / gcd(n, ONE % n);

/** Euler's series π²/18 = Σ 1 / (k² · C(2k, k)), far past the precision of a bounded length. */
function piSquared() {
  let [sum, binomial] = [0n, 1n];
  for (let k = 1n; k <= 150n; k++) {
    binomial = (binomial * (4n * k - 2n)) / k;
    sum += ONE / (k * k * binomial);
  }
  return 18n * sum;
}

const CONTAINERS = {
  squares: [ONE / 2n, piSquared() / 3n - 2n * ONE],
  odd: [ONE / 3n, (3n * piSquared()) / 8n - 3n * ONE],
  rectangles: [ONE, ONE],
};
const PIECES = {
  squares: (index) => [index + 2, index + 2],
  odd: (index) => Array(2).fill({ 3: 11, 4: 9 }[index] ?? 2 * index + 3),
  rectangles: (index) => [index + 2, index + 1],
};
const toNumber = (length) => Number((length << 60n) / ONE) / 2 ** 60;

function packExactly(problem) {
  const boxes = [];
  const add = (x, y, w, h) => {
    const [width, length] = w <= h ? [w, h] : [h, w];
    if (width === 0n) return;
    const after = boxes.findLastIndex((box) => box.width < width || (box.width === width && box.length <= length));
    boxes.splice(after + 1, 0, { x, y, w, h, width, length });
  };
  add(0n, 0n, ...CONTAINERS[problem]);
  const placements = Array.from({ length: COUNT }, (_, index) => {
    const [short, long] = PIECES[problem](index).map((n) => ONE / BigInt(n));
    const at = boxes.findIndex((box) => box.width >= short && box.length >= long);
    const [{ x, y, w, h, width }] = boxes.splice(at, 1);
    const [across, along] = width >= long ? [long, short] : [short, long];
    if (w <= h) {
      add(x, y + along, w, h - along);
      add(x + across, y, w - across, along);
      return [x, y, across, along];
    }
    add(x + along, y, w - along, h);
    add(x, y + across, along, h - across);
    return [x, y, along, across];
  });
  return { placements, widest: boxes.at(-1) };
}

test.each(['squares', 'odd', 'rectangles'])('%s go where exact arithmetic puts them', (problem) => {
  const document = packReciprocals({ problem, count: COUNT });
  const { placements, widest } = packExactly(problem);
  const differs = ({ x, y, width, height }, exact) =>
    [x, y, width, height].some((value, at) => Math.abs(value - toNumber(exact[at])) > 1e-14);
  expect(shapesOf(document)).toHaveLength(COUNT);
  expect(shapesOf(document).filter((shape, at) => differs(rectangleOf(shape), placements[at]))).toEqual([]);
  expect(differs(document.report.largestBox, [widest.x, widest.y, widest.w, widest.h])).toBe(false);
  expect(document.report.refusedInDoubt).toBe(false);
});

test.each(['squares', 'odd'])('the height of the container for %s is within its error bound', (problem) => {
  const excess = (CONTAINERS[problem][1] * UNITS_IN_ONE) / ONE - leastUnitsOf(SERIES[problem].height);
  expect([0n, 1n]).toContain(excess);
});
