import { packSides } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '../../test/pack.ts';
import { BRUBACH_CLASSES, justOver, repeat, sequencesWithin } from '../../test/sequences.ts';
import { brubach } from './brubach.ts';

const container = { width: 60, height: 60 };
const squaresOf = (sides) => pack('brubach', sides, { container }).squares;
const corners = (sides) => squaresOf(sides).map(({ x, y }) => [x, y].map((value) => Math.round(value * 1e6) / 1e6));

test('every sequence of area ≤ 2/5 is placed, and the sequences reach every rule', () => {
  const reached = new Set();
  const threeLarge = fc
    .tuple(sequencesWithin(0.066, { ...BRUBACH_CLASSES, big: [1 / 4, 1 / 6] }), fc.nat(30))
    .map(([sides, at]) => sides.toSpliced(at, 0, ...repeat(3, justOver(1 / 3))));
  fc.assert(
    fc.property(fc.oneof({ arbitrary: sequencesWithin(2 / 5, BRUBACH_CLASSES), weight: 9 }, threeLarge), (sides) => {
      const { squares, rejected } = pack('brubach', sides);
      expect(rejected).toEqual([]);
      for (const { rule } of squares) reached.add(rule);
    }),
    { numRuns: Math.max(4000, fc.readConfigureGlobal().numRuns) },
  );
  expect([...reached].sort()).toEqual(Object.keys(brubach.rules).sort());
});

test('small squares fill the shorter initial shelf, then advance in M0 to M3 behind a threshold', () => {
  const regions = squaresOf(repeat(24, 9)).map(({ region }) => region);
  expect(regions.slice(0, 4).join(' ')).toBe('I0 I1 I0 I1');
  expect(regions.slice(12).join(' ')).toBe('M0 M1 M2 M3 M0 M1 M2 M3 M0 M1 M2 M3');
});

test('very small squares share a vertical shelf with their subclass alone', () => {
  expect(corners([5, 3.5, 4, 3, 5])).toEqual([
    [0, 0],
    [0, 10],
    [0, 5],
    [0, 13.5],
    [3.55, 10],
  ]);
});

test('medium squares go leftwards along the floor, then into columns from the top right', () => {
  expect(corners([10, 20, 20, 12, 18, 15])).toEqual([
    [0, 0],
    [40, 0],
    [20, 0],
    [48, 48],
    [42, 30],
    [27, 45],
  ]);
});

test('the third large square stands on the floor', () => {
  expect(corners([21, 21, 21])).toEqual([
    [39, 39],
    [18, 39],
    [39, 0],
  ]);
});

test('an initial shelf and a column may both use the tolerance at y = 1/3', () => {
  const over = 0.7 * 2 ** -44;
  const sides = [...repeat(17, 0.1), ...repeat(3, (1 / 6 + over) / 3), ...repeat(3, (2 / 3 + over) / 3)];
  expect(pack('brubach', sides).rejected).toEqual([]);
});

const rejectedOf = (sides) =>
  pack('brubach', sides, { container, onReject: 'skip' }).rejected.map(({ index }) => index);

test('the third large square needs the main region to hold just the other two, and closes it', () => {
  expect(rejectedOf([21, 21, 20, 20, 20, 21])).toEqual([5]);
  expect(rejectedOf([...repeat(6, 10), 20, 21, 21, 12, 21])).toEqual([10]);
  expect(rejectedOf([21, 21, 21, ...repeat(7, 10), 12, 21])).toEqual([9, 10, 11]);
  expect([rejectedOf([35, 21, 25]), rejectedOf([21, 35, 26])]).toEqual([[], [2]]);
});

test('M0 and M1 pass under a column of one medium square, but M2 and M3 do not', () => {
  const mainRegion = (count) => [...repeat(12 + count, 10), 20];
  expect([rejectedOf(mainRegion(18)), rejectedOf(mainRegion(19))]).toEqual([[], [31]]);
  expect([rejectedOf([...mainRegion(16), 20]), rejectedOf([...mainRegion(17), 20])]).toEqual([[], [30]]);
  expect(rejectedOf([...mainRegion(16), 10, 10, 10])).toEqual([31]);
});

test('a square over 2/3 needs the first column and the floor under it', () => {
  expect(corners([45, 15, 15])).toEqual([
    [15, 15],
    [0, 0],
    [0, 45],
  ]);
  expect([rejectedOf([12, 45]), rejectedOf([10, 10, 10, 45]), rejectedOf([10, 10, 45])]).toEqual([[1], [3], []]);
});

test('the subclasses have the widths of the paper', () => {
  const run = brubach.create(container);
  packSides(run, container, [5, 3.5, 2.3, 1.3, 0.7]);
  const widths = run.regions().flatMap(({ kind, width }) => (kind === 'open' ? width : []));
  expect(widths).toEqual([5, 3.55, 2.3075, 1.33835, 0.776243].map((width) => expect.closeTo(width, 9)));
});

test('a main shelf takes items up to the threshold, which moves on with each round', () => {
  const regions = squaresOf([...repeat(12, 10), ...repeat(12, 6)]).map(({ region }) => region);
  expect(regions.slice(12).join(' ')).toBe('M0 M1 M2 M3 M0 M0 M1 M1 M2 M2 M3 M3');
});
