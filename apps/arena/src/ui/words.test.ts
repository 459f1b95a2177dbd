import { expect, test } from 'vitest';
import { formatSide } from './words.ts';

test('a side that is a hair off a round one says so', () => {
  expect([0.5, 0.50000005, 0.24999, 0.1 + 0.2, 0.123412, 27].map(formatSide)).toEqual([
    '0.5',
    'just over 0.5',
    'just under 0.25',
    '0.3',
    '0.1234',
    '27',
  ]);
});
