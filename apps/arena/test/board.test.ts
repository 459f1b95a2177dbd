import { describeInBrowser } from '@squarena/testing/browser';
import { expect, test } from 'vitest';
import { awaitTurn, HANDS, playMove } from './grid.ts';
import { expectTiles, photograph, pixelOf } from './page.ts';
import { serveArena } from './serve.ts';

const { url } = await serveArena();

describeInBrowser('the board', (open) => {
  test.each([
    ['with', true],
    ['without', false],
  ])('%s WebGL, it draws both tiles and particles', async (_, hasWebGl) => {
    const page = await open(`${url}/#/level/endgame-1`, { hasWebGl, viewport: { width: 800, height: 500 } });
    await playMove(page, await awaitTurn(page), HANDS.mouse);
    await expectTiles(page, (await awaitTurn(page)).state.squares);
    expect(await page.locator('canvas').evaluate((canvas) => canvas.getContext('2d') === null)).toBe(hasWebGl);
    await page.goto(`${url}/#/classics/reciprocal?count=1000`);
    await page.getByText('1,000 of 1,000').waitFor();
    const colourAt = await photograph(page);
    const corner = Array.from({ length: 50 }, (_, at) => colourAt({ x: 0.9 + at / 500, y: 0.97 }));
    expect(corner.filter((colour) => /tile/.test(colour)).length).toBeGreaterThan(20);
  });

  test.each([
    [1.25, true],
    [2.625, false],
  ])('at a pixel ratio of %d its edges are sharp, and it follows the theme', async (pixelRatio, hasWebGl) => {
    const page = await open(`${url}/#/level/endgame-1`, { pixelRatio, hasWebGl });
    const { size } = (await awaitTurn(page)).state;
    await page.emulateMedia({ colorScheme: 'dark' });
    // This line runs through given squares and empty cells, and meets no mark.
    const colourAt = await photograph(page);
    const line = Array.from({ length: 2000 }, (_, at) => colourAt({ x: 0.5, y: (at * size.height) / 2000 }));
    const edgeOfStone = '#4f5562';
    expect(new Set(line)).toEqual(new Set(['tray', 'cell', 'stone', edgeOfStone]));
  });

  test.each([
    ['no-preference', true],
    ['reduce', false],
  ])('with %s as the wish for motion, a landing and an offer are animated: %s', async (reducedMotion, isAnimated) => {
    const page = await open(`${url}/#/level/endgame-1`, { reducedMotion });
    const view = await awaitTurn(page);
    await pixelOf(page, { x: 0, y: 0 });
    // With the clock held, an animation never ends.
    await page.evaluate(() => {
      const now = performance.now();
      performance.now = () => now;
    });
    await playMove(page, view, HANDS.names);
    await awaitTurn(page);
    const isMoving = await page.locator('.board').evaluate(async (board) => {
      for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
      return board.dataset.settled === 'false';
    });
    expect(isMoving).toBe(isAnimated);
  });
});
