import { concat, EMPTY, from, lastValueFrom, NEVER, Subject, throwError, toArray } from 'rxjs';
import { expect, test } from 'vitest';
import { UNIT_SQUARE } from '../geometry.ts';
import { answersIn } from './batch.ts';
import { packBatches } from './pack-batches.ts';
import { Packer, packSides } from './packer.ts';

function oneShelf() {
  let x = 0;
  return {
    place(side) {
      if (x + side > 1) return null;
      x += side;
      return { x: x - side, y: 0, region: 'floor', rule: 'next' };
    },
  };
}

const batches = (...lists) => from(lists.map((sides) => ({ sides: Float64Array.from(sides) })));
const pack = (source, options) => source.pipe(packBatches(new Packer(oneShelf(), UNIT_SQUARE), options));
const answers = async (packed) => (await lastValueFrom(packed.pipe(toArray()))).flatMap(answersIn);

test('stops at the first rejection, even when the source goes on', async () => {
  expect(await answers(pack(concat(batches([0.5], [0.75, 0.25], [0.1]), NEVER)))).toEqual([
    { index: 0, x: 0, y: 0, side: 0.5 },
    { index: 1, side: 0.75 },
  ]);
});

test('can skip a rejection and explain placements', async () => {
  expect(await answers(pack(batches([2, 0.5]), { onReject: 'skip', explain: true }))).toEqual([
    { index: 0, side: 2 },
    { index: 1, x: 0, y: 0, side: 0.5, region: 'floor', rule: 'next' },
  ]);
});

test('answers the sides before a bad one, then names its line', async () => {
  const seen = [];
  let error = null;
  pack(from([{ sides: Float64Array.of(0.5, -1, 0.25), lines: [3, 8, 9] }])).subscribe({
    next: (batch) => seen.push(...answersIn(batch)),
    error: (cause) => {
      error = cause;
    },
  });
  expect(seen).toEqual([{ index: 0, x: 0, y: 0, side: 0.5 }]);
  expect(error.message).toBe('line 8: side -1 is not positive');
});

test('passes on an empty source, an error and an unsubscription', async () => {
  expect(await answers(pack(EMPTY))).toEqual([]);
  await expect(answers(pack(throwError(() => new Error('unplugged'))))).rejects.toThrow('unplugged');
  const source = new Subject();
  pack(source).subscribe().unsubscribe();
  expect(source.observed).toBe(false);
});

test('an algorithm that moves illegally is caught', () => {
  const stacker = { place: () => ({ x: 0, y: 0 }) };
  expect(() => packSides(stacker, UNIT_SQUARE, [0.5, 0.5])).toThrow('the algorithm moved illegally: square 1');
});

test('the breaking area ends at the first rejection, and stays a JSON number', () => {
  expect(packSides(oneShelf(), UNIT_SQUARE, [0.5, 0.75, 0.25, 3], 'skip').breakingArea).toBe(0.8125);
  expect(packSides(oneShelf(), UNIT_SQUARE, [1e300]).breakingArea).toBe(Number.MAX_VALUE);
});

test('what plain JavaScript may pass by mistake is an input error', () => {
  expect(() => packSides(oneShelf(), UNIT_SQUARE, ['0.25'])).toThrow('square 0: a side must be a number');
  expect(() => packSides(oneShelf(), { width: '1', height: 1 }, [])).toThrow("a container's side");
  expect(() => packSides('greedy', UNIT_SQUARE, [0.25])).toThrow('expected an algorithm');
});
