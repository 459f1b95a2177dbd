import { verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { findCover } from './cover/exact.ts';
import { Walk } from './exhaustive.ts';
import { fitSquares } from './index.ts';
import { findPacking } from './pack/exact.ts';

const numbered = (squares) => squares.map((square, index) => ({ ...square, index }));
const areaOf = (sides) => sides.reduce((area, side) => area + side * side, 0);

/** Whether some rank of a team finds a layout. Whatever is found goes to the referee. */
function isFound(search, kind, sides, container, size) {
  const findings = Array.from({ length: size }, (_, rank) =>
    search(sides, container, new Walk({ rank, size }, () => true)),
  );
  const layouts = findings.filter((finding) => finding !== 'none');
  for (const { squares } of layouts) {
    expect(verifyPacking({ kind, container, squares: numbered(squares) }).legal).toBe(true);
    const used = squares.map(({ side }) => side).sort();
    expect(used).toEqual((kind === 'packing' ? [...sides] : sides.filter((side) => used.includes(side))).sort());
  }
  return layouts.length > 0;
}

/** The oracles try every position of every square, largest first, on rows of bits. */
function* boardsWith(side, rows, width) {
  for (let y = 0; y + side <= rows.length; y++) {
    for (let x = 0; x + side <= width; x++) yield { y, bits: ((1 << side) - 1) << x };
  }
}

const laid = (rows, side, { y, bits }) => rows.map((row, at) => (at >= y && at < y + side ? row | bits : row));

function packsByBruteForce([side, ...rest], rows, width, failed = new Set()) {
  if (side === undefined) return true;
  if (failed.has(String(rows))) return false;
  for (const place of boardsWith(side, rows, width)) {
    const isFree = rows.slice(place.y, place.y + side).every((row) => (row & place.bits) === 0);
    if (isFree && packsByBruteForce(rest, laid(rows, side, place), width, failed)) return true;
  }
  failed.add(String(rows));
  return false;
}

function coversByBruteForce(sides, rows, width) {
  const bare = rows.reduce((sum, row) => sum + width - row.toString(2).replaceAll('0', '').length, 0);
  if (bare === 0 || bare > areaOf(sides)) return bare === 0;
  const [side, ...rest] = sides;
  return [...boardsWith(side, rows, width)].some((place) => coversByBruteForce(rest, laid(rows, side, place), width));
}

const descending = (sides) => sides.toSorted((a, b) => b - a);
const teamSize = fc.integer({ min: 1, max: 3 });

test('packing agrees with brute force in tight containers, alone or shared out', () => {
  const outcomes = [];
  const lists = fc.array(fc.integer({ min: 1, max: 6 }), { minLength: 1, maxLength: 7, size: 'max' }).map(descending);
  fc.assert(
    fc.property(lists, fc.nat(6), fc.nat(1), teamSize, (sides, wider, taller, size) => {
      const width = sides[0] + wider;
      const height = Math.max(sides[0], Math.ceil(areaOf(sides) / width)) + taller;
      const expected = packsByBruteForce(sides, Array(height).fill(0), width);
      expect(isFound(findPacking, 'packing', sides, { width, height }, size)).toBe(expected);
      outcomes.push(expected);
    }),
  );
  expect(new Set(outcomes).size).toBe(2);
});

test('covering agrees with brute force in tight containers, alone or shared out', () => {
  const outcomes = [];
  const sets = fc.subarray([6, 5, 4, 3, 2, 1], { minLength: 3 });
  fc.assert(
    fc.property(sets, fc.nat(5), fc.nat(1), teamSize, (sides, wider, shorter, size) => {
      const width = sides[0] + wider;
      const height = Math.max(sides[0], Math.floor(areaOf(sides) / width) - shorter);
      const expected = coversByBruteForce(sides, Array(height).fill(0), width);
      expect(isFound(findCover, 'cover', sides, { width, height }, size)).toBe(expected);
      outcomes.push(expected);
    }),
  );
  expect(new Set(outcomes).size).toBe(2);
});

test.each([
  ['packing', 15, 36, findPacking],
  ['packing', 16, 39, findPacking],
  ['cover', 9, 16, findCover],
  ['cover', 11, 21, findCover],
  ['cover', 13, 28, findCover],
])('no rule prunes away the best %s for n = %i', (kind, n, side, search) => {
  const sides = Array.from({ length: n }, (_, at) => n - at);
  expect(isFound(search, kind, sides, { width: side, height: side }, 1)).toBe(true);
});

describe('fitSquares', () => {
  const fit = (sides, width, height = width, seconds = 600) =>
    fitSquares({ sides, container: { width, height }, seconds });

  test("finds Duijvestijn's perfect square, and gives each square its place in the list", () => {
    const sides = [2, 4, 6, 7, 8, 9, 11, 15, 16, 17, 18, 19, 24, 25, 27, 29, 33, 35, 37, 42, 50];
    const packing = fit(sides, 112);
    expect(verifyPacking(packing)).toEqual({ legal: true, count: 21, density: 1 });
    expect(packing.squares.every(({ index, side }) => sides[index] === side)).toBe(true);
  });

  test('copes with large, equal and no sides', () => {
    expect(fit(Array(5).fill(33_334), 100_000)).toBe('impossible');
    expect(fit([1e300], 5)).toBe('impossible');
    expect(verifyPacking(fit(Array(400).fill(5000), 100_000))).toEqual({ legal: true, count: 400, density: 1 });
    expect(verifyPacking(fit([], 3))).toMatchObject({ legal: true, count: 0 });
  });

  test('claims nothing when its time is up', () => {
    const sides = Array.from({ length: 24 }, (_, at) => at + 1);
    expect(fit([...sides, 25, 26, 27, 28], 88, 88, 0.01)).toBe('undecided');
  });

  test('refuses what is not whole, or too much', () => {
    expect(() => fit([2, 1.5], 9)).toThrow('sides[1]: side 1.5 is not a whole number');
    expect(() => fit([2], 9.5)).toThrow('whole numbers from 1 to 100000, not 9.5 × 9.5');
    expect(() => fit(Array(501).fill(1), 99)).toThrow('the limit is 500 squares');
  });
});
