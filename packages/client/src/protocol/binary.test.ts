import { expect, test } from 'vitest';
import { toBytes, toDoubles } from './binary.ts';

test.each([0, 1, 4, 8])('doubles survive arriving at offset %d of a buffer', (offset) => {
  const doubles = Float64Array.of(9, 0.1, Number.NaN, -3).subarray(1);
  const received = new Uint8Array(64);
  received.set(toBytes(doubles), offset);
  expect(toDoubles(received.subarray(offset, offset + 24))).toEqual(doubles);
  expect(toDoubles(received.buffer.slice(offset, offset + 24))).toEqual(doubles);
});
