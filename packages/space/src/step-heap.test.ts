import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StepHeap } from './step-heap.ts';

test('the lowest step is on top, and of equal ones the leftmost', () => {
  fc.assert(
    fc.property(fc.array(fc.option(fc.tuple(fc.nat(6), fc.nat(50)), { freq: 3 }), { size: 'medium' }), (changes) => {
      const heap = new StepHeap();
      const sorted = [];
      for (const step of changes) {
        if (step) heap.push(step[1], step[0]);
        else if (sorted.shift()) heap.pop();
        if (step) sorted.push(step);
        sorted.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
        expect([heap.height, heap.right]).toEqual(sorted[0] ?? [Infinity, Infinity]);
      }
    }),
  );
});
