import { foldGame, playGame } from '@squarena/core';
import { setUpDuel, tightestReply } from '@squarena/online';
import { lastValueFrom, of } from 'rxjs';
import { beforeAll, expect, test } from 'vitest';
import { describeInBrowser, pixelOf } from './browser.ts';
import { serve } from './squarena.ts';

describeInBrowser('the arena', (open) => {
  let url = '';
  beforeAll(async () => {
    ({ url } = await serve());
  });

  test('a whole game against three-sevenths, with an unsteady mouse that the ghost makes up for', async () => {
    const player = ({ side }, { squares }) => of(tightestReply(squares, side));
    const best = await lastValueFrom(playGame({ ...setUpDuel('three-sevenths'), player }).pipe(foldGame()));
    const page = await open(url);
    for (const { index, x, y, side } of best.squares) {
      await page.getByText(`Square ${index + 1} has side`).waitFor();
      const [left, top] = await pixelOf(page, { x: x + side / 2, y: y + side / 2 });
      await page.mouse.click(left + 5, top + (index % 2 ? 4 : -4));
    }
    await page.getByText(`Game over after ${best.squares.length} squares`).waitFor();
    expect(await page.locator('.figures').innerText()).toContain(`${(best.minDensity * 100).toFixed(2)}%`);
  });

  test.each([
    ['recursive-shelf', /in (A|[BM]1)\./],
    ['dynamic-brick', /in B-\d+\./],
  ])('%s can be watched step by step', async (name, explanation) => {
    const page = await open(`${url}/#/watch`);
    await page.getByRole('button', { name: 'Pause' }).click();
    await page.getByLabel('Algorithm').selectOption(name);
    await page.getByRole('button', { name: 'Step' }).click();
    await expect.poll(() => page.getByRole('status').innerText()).toMatch(explanation);
  });
});
