import { verifyPacking } from '@squarena/core';
import { loadAllPuzzles } from '@squarena/levels/puzzles';
import { expect, test } from 'vitest';
import { squarena } from './squarena.ts';

const all = await loadAllPuzzles();

test('json has the puzzles that pass every filter, with legal boards', () => {
  const args = '--min-rating 1600 --max-rating 1700 --theme long --seat offerer';
  const listed = JSON.parse(squarena(`puzzles ${args} --format json`).stdout);
  expect(Object.keys(listed[0])).toEqual(['id', 'seat', 'container', 'sides', 'budget', 'squares', 'rating', 'themes']);
  expect(listed).toEqual(
    all.filter(
      ({ rating, themes, seat }) => rating >= 1600 && rating <= 1700 && themes.includes('long') && seat === 'offerer',
    ),
  );
  for (const { container, squares } of listed) {
    const numbered = squares.map((square, index) => ({ ...square, index }));
    expect(verifyPacking({ container: { width: container, height: container }, squares: numbered }).legal).toBe(true);
  }
});

test('the table has a row for each puzzle, or for those that are named', () => {
  expect(squarena('puzzles').stdout.trim().split('\n')).toHaveLength(all.length + 1);
  const { id, seat, rating } = all[1000];
  expect(squarena(`puzzles ${id}`).stdout).toMatch(new RegExp(`^ID .*\\n${id} +${seat} .* ${rating} +\\S+\\n$`));
});

test.each([
  ['nothing', 'there is no puzzle "nothing"'],
  ['--theme frok', 'fork'],
  ['--min-rating hard', '--min-rating: "hard" is not a number'],
  ['--min-rating 900 --max-rating 800', '--min-rating 900 is above --max-rating 800'],
])('puzzles %s is refused', (args, message) => {
  expect(squarena(`puzzles ${args}`)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});
