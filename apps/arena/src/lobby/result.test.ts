import { expect, test } from 'vitest';
import { describeResult } from './result.ts';

const GAME = {
  placer: { name: 'perfect', kind: 'person' },
  offerer: { name: 'perfect', kind: 'built-in' },
  squares: 5,
  density: 0.5,
};

test.each([
  [{ game: 'grid', outcome: null, grid: { squares: [{}, {}] } }, '3 squares so far'],
  [{ game: 'grid', outcome: 'finished' }, 'perfect won'],
  [{ game: 'grid', outcome: 'resigned' }, 'The solver won'],
  [{ game: 'budget', outcome: 'resigned', offerer: { name: 'Noor', kind: 'bot' } }, 'Noor won'],
  [{ game: 'budget', outcome: 'forfeit' }, 'Broken off'],
  [{ game: 'survival', outcome: 'resigned' }, '50.00% filled'],
  [{ game: 'growth', outcome: 'finished' }, 'Lasted 5 squares'],
  [{ game: 'growth', outcome: 'resigned' }, 'Given up after 5 squares'],
])('%j is listed as "%s"', (info, text) => {
  expect(describeResult({ ...GAME, ...info })).toBe(text);
});
