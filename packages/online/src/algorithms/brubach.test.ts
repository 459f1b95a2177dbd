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
