import fc from 'fast-check';
import { expect, test } from 'vitest';
import { verifyPacking } from '../packing/verify.ts';
import { seededRandom } from '../random.ts';
import { BoxPacking, freeBox, LenientRuler } from './index.ts';

const ruler = new LenientRuler(2000);
const byRank = (a, b) => a[0] - b[0] || a[1] - b[1];
const sizesOf = (packing) => packing.boxes().map(({ width, length }) => [width, length]);

/** The two rules on a plain list of [width, length]. */
function placeInList(boxes, short, long) {
  const at = boxes.findIndex(([width, length]) => width >= short && length >= long);
  if (at < 0) return undefined;
  const [[width, length]] = boxes.splice(at, 1);
  const [across, along] = width >= long ? [long, short] : [short, long];
  for (const part of [
    [width, length - along],
    [width - across, along],
  ]) {
    if (Math.min(...part) > 0) boxes.push(part.sort((a, b) => a - b));
  }
  boxes.sort(byRank);
  return [width, length];
}

test('the cut runs from the free corner to the longer side', () => {
  const packing = new BoxPacking(ruler, 1, [freeBox(ruler, 10, 6, 10, 6)]);
  packing.place(4, 4);
  expect(sizesOf(packing)).toEqual([
    [2, 4],
    [6, 6],
  ]);
});

test('a leftover narrower than any piece to come is forgotten', () => {
  const packing = new BoxPacking(ruler, 3, [freeBox(ruler, 10, 6, 10, 6)]);
  packing.place(4, 4);
  expect(sizesOf(packing)).toEqual([[6, 6]]);
});

test('pieces go where a plain list puts them, and legally, also among many pages of boxes', () => {
  let mostBoxes = 0;
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom(5, 60, 700), (seed, largest) => {
      const random = seededRandom(seed);
      const container = { width: 1500, height: 2000 };
      const packing = new BoxPacking(ruler, 1, [freeBox(ruler, 1500, 2000, 1500, 2000)]);
      const list = [[1500, 2000]];
      const rectangles = [];
      const [taken, expected] = [[], []];
      for (let index = 0; index < 1500; index++) {
        // Large pieces leave slivers, and the small ones after them use those up.
        const short = index < 1000 ? largest + Math.floor(random() * largest) : 1 + Math.floor(random() * 9);
        const long = short + Math.floor(random() * 3);
        const box = packing.place(short, long);
        taken.push(box && [box.width, box.length]);
        expected.push(placeInList(list, short, long));
        if (box) rectangles.push({ index, ...packing.boundsOfPiece(box, short, long) });
        mostBoxes = Math.max(mostBoxes, packing.boxCount);
      }
      expect(taken).toEqual(expected);
      expect(sizesOf(packing)).toEqual(list);
      expect(verifyPacking({ container, rectangles }).legal).toBe(true);
    }),
    { numRuns: 12 },
  );
  expect(mostBoxes).toBeGreaterThan(300);
});
