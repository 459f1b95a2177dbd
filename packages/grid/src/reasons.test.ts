import { verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { bruteFits, bruteValue, freePositions } from '../test/brute-force.ts';
import { positions } from '../test/positions.ts';
import { fitList } from './fit-list.ts';
import { listPurchases, listsOfLength, nameList, priceList } from './lists.ts';
import { findReason, LONGEST_LIST } from './reasons.ts';

const ascending = (sides) => sides.toSorted((a, b) => a - b);
const allLists = (sides, purse, longest) =>
  Array.from({ length: longest }, (_, at) => [...listsOfLength(sides, purse, at + 1)]).flat();

test('a list is fitted exactly when a brute force fits it, and the referee accepts the packing', () => {
  fc.assert(
    fc.property(fc.noShrink(positions), fc.array(fc.nat(3), { maxLength: 5 }), (position, picks) => {
      const { container, sides, squares } = position;
      const list = ascending(picks.map((pick) => sides[pick % sides.length])).reverse();
      const fitted = fitList(position, list);
      expect(fitted !== undefined).toBe(bruteFits(container, squares, list));
      if (!fitted) return;
      expect(fitted.map(({ side }) => side)).toEqual(list);
      const all = [...squares, ...fitted].map((square, index) => ({ ...square, index }));
      expect(verifyPacking({ container: { width: container, height: container }, squares: all }).legal).toBe(true);
    }),
    { numRuns: 300 },
  );
});

test('a position has a reason exactly when it is lost, and a list is as short as any', () => {
  fc.assert(
    fc.property(fc.noShrink(positions), ({ container, squares, sides: given }) => {
      const sides = ascending(given);
      const known = new Map();
      const value = bruteValue(container, sides, squares, known);
      expect(findReason({ container, sides, squares, budget: value })).toBeUndefined();
      const reason = findReason({ container, sides, squares, budget: value + 1 });
      const shorter = allLists(sides, value + 1, reason.list ? reason.list.length - 1 : LONGEST_LIST);
      expect(shorter.filter((list) => !bruteFits(container, squares, list))).toEqual([]);
      if (reason.list) {
        expect(priceList(reason.list)).toBeLessThanOrEqual(value + 1);
        expect(bruteFits(container, squares, reason.list)).toBe(false);
        return;
      }
      const side = reason.offer;
      for (const at of freePositions(container, squares, side))
        expect(bruteValue(container, sides, [...squares, { ...at, side }], known)).toBeLessThan(value + 1 - side ** 2);
    }),
    { numRuns: 100 },
  );
});

test('the purchases are the lists that no other list of the purse contains or outgrows', () => {
  const sideSets = fc.uniqueArray(fc.integer({ min: 2, max: 7 }), { minLength: 1, maxLength: 4 }).map(ascending);
  fc.assert(
    fc.property(sideSets, fc.nat(60), (sides, purse) => {
      const lists = allLists(sides, purse, 15);
      const outgrows = (big, list) => big !== list && list.every((side, at) => side <= big[at]);
      const greatest = lists.filter((list) => !lists.some((big) => outgrows(big, list)));
      expect([...listPurchases(sides, purse)].map(String).sort()).toEqual(greatest.map(String).sort());
    }),
  );
});

test.each([
  [[5], 'a 5'],
  [[5, 5], 'two 5s'],
  [[8, 3, 3, 2], 'an 8, two 3s and a 2'],
  [Array(12).fill(1), '12 1s'],
])('the list %j is called %s', (list, name) => {
  expect(nameList(list)).toBe(name);
});
