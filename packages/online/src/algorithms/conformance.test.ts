import { Packer, packSides, verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pack } from '../../test/pack.ts';
import {
  areaOf,
  BRUBACH_CLASSES,
  brimfulBricks,
  nineOrders,
  POWERS_OF_TWO,
  SHELF_LENGTHS,
  sequencesToTheBrim,
  sequencesWithin,
} from '../../test/sequences.ts';
import { ALGORITHMS, createAlgorithm } from './registry.ts';

const CONTAINERS = { square: { width: 112, height: 112 }, oblong: { width: 112, height: 200 }, dynamic: 'dynamic' };
const overfull = sequencesWithin(1.2, { ...POWERS_OF_TWO, small: POWERS_OF_TWO.small.slice(0, -1) }).map((sides) =>
  sides.slice(0, 400).map((side) => side * 112),
);

describe.each(ALGORITHMS)('$name', ({ name, containers, guarantee, rules }) => {
  describe.each(containers)('in a %s container', (kind) => {
    const container = CONTAINERS[kind];

    test('answers every square legally, also after rejections, in a region that it names, by a rule that it explains', () => {
      fc.assert(
        fc.property(overfull, (sides) => {
          const packing = pack(name, sides, { container, onReject: 'skip' });
          expect(packing.squares.length + packing.rejected.length).toBe(sides.length);
          expect(verifyPacking(packing).legal).toBe(true);
          expect(packing.squares.filter(({ region, rule }) => !region || !rules[rule])).toEqual([]);
          if (kind === 'dynamic') expect(packing.rejected).toEqual([]);
        }),
        { numRuns: 40 },
      );
    });

    test('repeats itself, whether or not it is asked for its regions', () => {
      fc.assert(
        fc.property(overfull, (sides) => {
          const [plain, watched] = [0, 1].map(() => new Packer(createAlgorithm(name, container), container));
          for (const side of sides.slice(0, 60)) {
            watched.algorithm.regions?.();
            expect(watched.offer(side)).toEqual(plain.offer(side));
          }
        }),
        { numRuns: 20 },
      );
    });

    test('gives whole coordinates when asked, for the same squares', () => {
      fc.assert(
        fc.property(overfull, fc.constantFrom(1, 9, 1000), (fractions, scale) => {
          const sides = fractions.map((side) => Math.ceil(side * scale));
          const size =
            kind === 'dynamic' ? container : { width: container.width * scale, height: container.height * scale };
          const plain = pack(name, sides, { container: size, onReject: 'skip' });
          const whole = packSides(createAlgorithm(name, size, { whole: true }), size, sides, 'skip');
          expect(whole.squares.filter(({ x, y }) => x % 1 !== 0 || y % 1 !== 0)).toEqual([]);
          expect(whole.rejected).toEqual(plain.rejected);
          expect(whole.density).toBeGreaterThanOrEqual(plain.density * (1 - 1e-8));
        }),
        { numRuns: 40 },
      );
    });

    if (kind === 'dynamic') return;

    test('is not changed by a square that it rejects', () => {
      const moves = ({ squares }) => squares.map(({ x, y }) => [x, y]);
      fc.assert(
        fc.property(overfull, (sides) => {
          const packing = pack(name, sides, { container, onReject: 'skip' });
          expect(
            moves(
              pack(
                name,
                packing.squares.map(({ side }) => side),
                { container },
              ),
            ),
          ).toEqual(moves(packing));
        }),
      );
    });

    test('rejects a side larger than the container, and places one equal to it', () => {
      const packing = pack(name, [112.001, 1e300, 112], { container, onReject: 'skip' });
      expect(packing.rejected.map(({ index }) => index)).toEqual([0, 1]);
      expect(packing.squares).toMatchObject([{ index: 2, x: 0, side: 112 }]);
    });

    test('places the smallest side there is', () => {
      expect(pack(name, [container.height * 2 ** -36], { container }).squares).toHaveLength(1);
    });
  });

  test.each(Object.keys(CONTAINERS).filter((kind) => !containers.includes(kind)))('refuses a %s container', (kind) => {
    expect(() => createAlgorithm(name, CONTAINERS[kind])).toThrow(new RegExp(`^${name} needs .*, not .*${kind}`));
  });

  if (guarantee?.area) {
    test.each(Object.entries(SHELF_LENGTHS))(
      'keeps its area with the shelves of %s filled to the brim',
      (_, lengths) => {
        fc.assert(
          fc.property(sequencesToTheBrim(guarantee.area, lengths), fc.constantFrom(1, 0.3, 112), (sides, width) => {
            const scaled = sides.map((side) => side * width);
            expect(pack(name, scaled, { container: { width, height: width } }).rejected).toEqual([]);
          }),
          { numRuns: 1500 },
        );
      },
    );

    test('keeps its area at any scale', () => {
      fc.assert(
        fc.property(
          fc.oneof(sequencesWithin(guarantee.area, POWERS_OF_TWO), sequencesWithin(guarantee.area, BRUBACH_CLASSES)),
          fc.constantFrom(0.3, 112, 7e20),
          (sides, width) => {
            const scaled = sides.map((side) => side * width);
            expect(pack(name, scaled, { container: { width, height: width } }).rejected).toEqual([]);
          },
        ),
      );
    });
  }

  if (guarantee?.density) {
    test('keeps its density, and so a side within 2√2 of the best offline one (Corollary 2)', () => {
      fc.assert(
        fc.property(fc.oneof(nineOrders, brimfulBricks), (sides) => {
          const { minDensity, container } = pack(name, sides, { container: 'dynamic' });
          expect(minDensity).toBeGreaterThanOrEqual(guarantee.density);
          expect(container.width).toBeLessThanOrEqual(2 * Math.SQRT2 * Math.sqrt(areaOf(sides)));
        }),
        { numRuns: 400 },
      );
    });
  }
});
