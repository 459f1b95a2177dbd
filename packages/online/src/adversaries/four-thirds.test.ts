import fc from 'fast-check';
import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { duel } from '../../test/pack.ts';
import { gapLeaver, minimiser } from '../../test/players.ts';

test('a tight player gets a square of side 2, and ends at exactly 4/3', async () => {
  const { squares, container, sideRatio } = await duel('four-thirds', minimiser);
  expect(squares.map(({ side }) => side)).toEqual([1, 1, 1, 1, 2]);
  expect([container.width, sideRatio]).toEqual([4, 4 / 3]);
});

test.each([0, 2 ** -42])(
  'a player who leaves room for it has lost by 3/2 already, cutting in by %d or not',
  async (cut) => {
    const player = ({ index }) => of(index < 3 ? { x: index * (1 - cut), y: 0 } : { x: 0, y: 1 });
    const { squares, sideRatio } = await duel('four-thirds', player);
    expect(squares).toHaveLength(4);
    expect(sideRatio).toBeCloseTo(3 / 2, 10);
  },
);

test('no player does better than 4/3', () =>
  fc.assert(
    fc.asyncProperty(fc.nat(), fc.constantFrom(0, 1e-6, 0.3, 1), async (seed, looseness) => {
      expect((await duel('four-thirds', gapLeaver(seed, looseness))).sideRatio).toBeGreaterThanOrEqual(4 / 3);
    }),
  ));
