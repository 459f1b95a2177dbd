import { expect, test } from 'vitest';
import { rankStandings } from './ranks.ts';

test('results that look the same share a rank', () => {
  const standings = [
    [0.9, 5],
    [0.50001, 7],
    [0.5, 7],
    [0.5, 6],
    [0.4, 6],
  ].map(([score, squares]) => ({ score, squares }));
  expect(rankStandings(standings, {})).toEqual(['1', '2', '2', '2', '5']);
  expect(rankStandings(standings, { rewardsLength: true })).toEqual(['1', '2', '2', '4', '5']);
});
