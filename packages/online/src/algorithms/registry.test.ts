import { InputError, packBatches, packSides, parseDocument } from '@squarena/core';
import { expect, test } from 'vitest';
import { createAlgorithm, createPacker } from './registry.ts';

test('a number is the side of a square container', () => {
  const packer = createPacker('greedy', 1024);
  expect([512, 512, 513].map(packer.offer, packer).map(Boolean)).toEqual([true, true, false]);
  expect(packer.summary().container).toEqual({ width: 1024, height: 1024 });
});

test('a side that is not whole is refused, and changes nothing', () => {
  const packer = createPacker('hybrid', 100, { whole: true });
  expect(() => packer.offer(2.5)).toThrow('side 2.5 is not whole');
  expect([packer.offer(100), packer.offered]).toMatchObject([{ x: 0, y: 0 }, 1]);
});

test.each([
  [() => createPacker({ width: 3, height: 2 }), "createPacker('greedy', { width"],
  [() => createPacker('greedy', '1024'), 'expected a container'],
  [() => createPacker('greedy', { w: 3, h: 2 }), 'expected a container'],
  [() => createAlgorithm('greedy'), 'expected a container'],
  [() => createPacker('greedy', 10.5, { whole: true }), 'need a whole container, not 10.5'],
  [() => parseDocument({ squares: [] }), 'parseDocument(JSON.stringify('],
  [() => packSides(createAlgorithm('greedy', 1), 1, [2], 'halt'), `'stop' or 'skip', not "halt"`],
  [() => packBatches(createPacker(), { onReject: 'halt' }), `'stop' or 'skip'`],
])('a wrong call is told the right one: %s', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
