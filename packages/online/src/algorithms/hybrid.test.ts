import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pack } from '../../test/pack.ts';
import { BRUBACH_CLASSES, repeat, sequencesWithin } from '../../test/sequences.ts';

test('up to area 2/5 it is brubach, also when squares that fit nowhere are skipped on the way', () => {
  fc.assert(
    fc.property(sequencesWithin(2 / 5, BRUBACH_CLASSES), (sides) => {
      const moves = ({ squares }) => squares.map(({ x, y, side }) => [x, y, side]);
      const withMisfits = sides.toSpliced(1, 0, 1, 2, 1);
      expect(moves(pack('hybrid', withMisfits, { onReject: 'skip' }))).toEqual(moves(pack('brubach', sides)));
    }),
    { numRuns: 100 },
  );
});

test('past 2/5 it goes on where brubach stops', () => {
  const sides = repeat(200, 0.0834);
  expect(pack('hybrid', sides).squares.length).toBeGreaterThan(pack('brubach', sides).squares.length);
});
