import { expect, test } from 'vitest';
import { markMisfit } from './misfit.ts';

// The largest hole holds a 4, at the top right. Another holds a 3, at the bottom left.
const container = { width: 9, height: 9 };
const layout = {
  container,
  squares: [
    { x: 3, y: 0, side: 5 },
    { x: 0, y: 5, side: 4 },
  ],
};

test('a misfit tries several places within the walls, clashes at each, and ends over the largest hole', () => {
  const [{ tries, text }] = markMisfit(layout, 5, {});
  expect(tries.length).toBeGreaterThan(1);
  for (const { square, clashes } of tries)
    expect([Math.min(square.x, square.y) >= 0, Math.max(square.x, square.y) <= 4, clashes.length > 0]).toEqual([
      true,
      true,
      true,
    ]);
  expect([tries.at(-1), text]).toEqual([
    { square: { x: 4, y: 4, side: 5 }, clashes: [{ x: 4, y: 4, width: 4, height: 1 }] },
    'too large by 1',
  ]);
});

test('a square that had room is no misfit, and one on a full board is', () => {
  expect(markMisfit(layout, 4, {})).toEqual([]);
  expect(markMisfit({ container, squares: [{ x: 0, y: 0, side: 9 }] }, 2, {})[0].tries).toHaveLength(1);
});
