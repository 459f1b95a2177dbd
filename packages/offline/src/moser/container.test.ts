import { UNIT_SQUARE, verifyPacking } from '@squarena/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packIntoContainer } from './index.ts';

const unit = fc.integer({ min: 1, max: 1e6 }).map((step) => step / 1e6);
const areaOf = (sides) => sides.reduce((area, side) => area + side * side, 0);
/** Runs of equal sides, many of them just over a half, a third and so on of 1, where shelves waste most. */
const sideLists = fc
  .array(
    fc.tuple(
      fc.oneof(
        unit,
        fc.integer({ min: 1, max: 9 }).map((parts) => (1 + 1e-9) / parts),
      ),
      fc.oneof(fc.constant(1), fc.integer({ min: 1, max: 40 })),
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((runs) => runs.flatMap(([side, count]) => Array(count).fill(side)));
/** One side of a container: 1, or from one to five times the largest square's. */
const edgeFor = (largest, part) => Math.max(largest, part === null ? 1 : largest * (1 + 4 * part));

function pack(sides, container, ids) {
  const packing = packIntoContainer(sides, container, ids);
  expect(verifyPacking(packing).legal).toBe(true);
  expect(packing.container).toEqual(container);
  expect(packing.squares.length + packing.rejected.length).toBe(sides.length);
  return packing;
}

test.each([
  ['2.1', 'moon-moser', (area, _largest, edge) => (2 * area) / edge],
  ['2.2', 'meir-moser', (area, largest, edge) => largest + Math.max(0, area - largest ** 2) / (edge - largest)],
])('what just meets Theorem %s goes onto shelves', (_theorem, criterion, otherEdgeFor) => {
  fc.assert(
    fc.property(sideLists, fc.option(unit), fc.boolean(), (sides, part, isTurned) => {
      const largest = Math.max(...sides);
      const edge = edgeFor(largest, part) * (1 + 1e-12);
      const other = Math.max(largest, otherEdgeFor(areaOf(sides), largest, edge)) * (1 + 1e-13);
      fc.pre(other < 1e4);
      const packing = pack(sides, isTurned ? { width: edge, height: other } : { width: other, height: edge });
      expect(packing).toMatchObject({ algorithm: 'shelves', rejected: [] });
      expect(packing.guaranteedBy).toContain(criterion);
    }),
    { numRuns: 1000 },
  );
});

test('any set of area 1/2 goes into the unit square', () => {
  fc.assert(
    fc.property(sideLists, (sides) => {
      const scale = Math.sqrt(0.5 / areaOf(sides));
      const scaled = sides.map((side) => side * scale);
      expect(pack(scaled, UNIT_SQUARE)).toMatchObject({ algorithm: 'shelves', rejected: [] });
    }),
  );
});

test('both criteria are sharp at two halves', () => {
  expect(pack([0.5, 0.5], UNIT_SQUARE).guaranteedBy).toEqual(['moon-moser', 'meir-moser']);
  expect(pack([0.5 + 1e-12, 0.5 + 1e-12], UNIT_SQUARE)).toMatchObject({ guaranteedBy: [], rejected: [{ index: 1 }] });
});

test('each criterion can hold without the other', () => {
  expect(pack(Array(80).fill(0.1), UNIT_SQUARE).guaranteedBy).toEqual(['meir-moser']);
  expect(pack([1, 1], { width: 4, height: 1 }).guaranteedBy).toEqual(['moon-moser']);
});

test('a search packs what shelves cannot', () => {
  const dissection = [18, 15, 14, 10, 9, 8, 7, 4, 1];
  expect(pack(dissection, { width: 33, height: 32 })).toMatchObject({ algorithm: 'search', rejected: [], density: 1 });
});

test('a square that is too large is rejected with its id, and the others are packed', () => {
  expect(pack([1, 1e50, 3, 1], { width: 5, height: 2 }, ['a', 'b', 'c', 'd'])).toMatchObject({
    guaranteedBy: [],
    squares: [{ id: 'a' }, { id: 'd' }],
    rejected: [
      { index: 1, id: 'b' },
      { index: 2, id: 'c' },
    ],
  });
  expect(pack([3], UNIT_SQUARE).squares).toEqual([]);
});

test('an overfull container is filled legally', () => {
  expect(pack(Array(12).fill(1 / 3), UNIT_SQUARE).squares).toHaveLength(9);
});
