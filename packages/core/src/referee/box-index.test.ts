import fc from 'fast-check';
import { expect, test } from 'vitest';
import { overlaps } from '../geometry.ts';
import { seededRandom } from '../random.ts';
import { BoxIndex } from './box-index.ts';

const TOLERANCE = 2 ** -42;

test('agrees with a scan of all squares, for sides from 2^-20 to 1 that crowd and touch', () => {
  let hits = 0;
  let misses = 0;
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = seededRandom(seed);
      const index = new BoxIndex();
      const placed = [];
      for (let tries = 0; tries < 600; tries++) {
        const side = 2 ** (-20 * random());
        const near = placed[Math.floor(random() * placed.length)] ?? { x: 0, y: 0, side: 0 };
        const along = () => near.side * [0, 1, 1, random(), 3 * random()][Math.floor(random() * 5)];
        const square = { x: near.x + along(), y: near.y + along(), side };
        const found = index.findOverlap(square.x, square.y, side, side, TOLERANCE);
        if (found) {
          hits++;
          const hit = placed[found.index];
          expect(found).toEqual({ index: hit.index, x: hit.x, y: hit.y, width: hit.side, height: hit.side });
          expect(overlaps(hit, square, TOLERANCE)).toBe(true);
        } else {
          misses++;
          expect(placed.some((other) => overlaps(other, square, TOLERANCE))).toBe(false);
          index.add(square.x, square.y, side, side, placed.length);
          placed.push({ ...square, index: placed.length });
        }
      }
    }),
    { numRuns: 60 },
  );
  expect(Math.min(hits, misses)).toBeGreaterThan(5000);
});

test('a large square finds one tiny square after the root has doubled many times', () => {
  const index = new BoxIndex();
  const tiny = 2 ** -20;
  for (let at = 0; at < 100; at++) index.add(at * tiny, 0, tiny, tiny, at);
  index.add(1, 1, 1, 1, 100);
  expect(index.findOverlap(99.5 * tiny, 0, 0.5, 0.5, TOLERANCE)?.index).toBe(99);
  expect(index.findOverlap(100 * tiny, 0, 0.5, 0.5, TOLERANCE)).toBeNull();
});

test('an empty index holds nothing', () => {
  expect(new BoxIndex().findOverlap(0, 0, 1, 1, TOLERANCE)).toBeNull();
});
