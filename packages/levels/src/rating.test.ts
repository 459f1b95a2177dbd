import { expect, test } from 'vitest';
import { FIRST_RATING, LEAST_RATING, PUZZLE_DEVIATION, updateRating } from './rating.ts';

// From the formulas: g = 0.9955, E = 0.6395 and v = 4.377, so the new deviation is 1.0097 × 173.72.
test.each([
  [true, 1563.6],
  [false, 1387.3],
])('a player of 1500 ± 200 who meets one of 1400 ± 30, and has won: %s, is rated %d', (hasWon, expected) => {
  const own = Object.freeze({ rating: 1500, deviation: 200, volatility: 0.06 });
  const { rating, deviation } = updateRating(own, { rating: 1400, deviation: 30 }, hasWon);
  expect(rating).toBeCloseTo(expected, 0);
  expect(deviation).toBeCloseTo(175.4, 0);
});

test('a player who always loses ends at the least rating', () => {
  let own = FIRST_RATING;
  for (let game = 0; game < 200; game++) own = updateRating(own, { rating: 300, deviation: PUZZLE_DEVIATION }, false);
  expect(own.rating).toBe(LEAST_RATING);
});
