// Using the arena's pages, as a person would.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { parseDocument, verifyPacking } from '@squarena/core';
import { PNG } from 'pngjs';
import { expect, vi } from 'vitest';

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** Waits until the board is at rest. The result tells the pixel at which it shows a point of the world. */
async function locateBoard(page) {
  const read = async () => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const board = document.querySelector('.board[data-settled="true"]');
    return board && { ...JSON.parse(board.dataset.view), box: board.getBoundingClientRect().toJSON() };
  };
  const { left, bottom, span, box } = await vi.waitUntil(() => page.evaluate(read), { timeout: 30_000, interval: 20 });
  return ({ x, y }) => [box.x + ((x - left) / span) * box.width, box.y + (1 - (y - bottom) / span) * box.height];
}

export const pixelOf = async (page, point) => (await locateBoard(page))(point);

/** Takes a screenshot. The result names the page's colour that it shows at a point of the world, as in "tile-2". */
export async function photograph(page) {
  const locate = await locateBoard(page);
  const { data, width } = PNG.sync.read(await page.screenshot());
  const { ratio, names } = await page.evaluate(() => {
    const style = getComputedStyle(document.documentElement);
    const all = ['cell', 'tray', 'stone', 'safe', 'danger', ...[0, 1, 2, 3, 4, 5, 6].map((at) => `tile-${at}`)];
    return { ratio: devicePixelRatio, names: all.map((name) => [style.getPropertyValue(`--${name}`), name]) };
  });
  return (point) => {
    const [x, y] = locate(point).map((pixel) => Math.floor(pixel * ratio));
    const colour = `#${data.toString('hex', 4 * (y * width + x), 4 * (y * width + x) + 3)}`;
    return new Map(names).get(colour) ?? colour;
  };
}

/** The board is a canvas, and shows a tile at each of these squares. */
export async function expectTiles(page, squares) {
  const colourAt = await photograph(page);
  expect([await page.locator('.board canvas').count(), squares.length > 0]).toEqual([1, true]);
  for (const { x, y, side } of squares)
    expect(colourAt({ x: x + side / 5, y: y + 0.8 * side }), `${side} at ${x}, ${y}`).toMatch(/^(tile|stone)/);
}

export async function expectAccessible(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(AXE);
  const violations = await page.evaluate(
    async () => (await window.axe.run({ resultTypes: ['violations'] })).violations,
  );
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** The packing on the page, as its JSON export has it, once the referee has passed it. */
export async function exported(page) {
  const packing = parseDocument(String(await download(page, 'JSON')));
  expect(verifyPacking(packing)).toMatchObject({ legal: true });
  return packing;
}

export async function download(page, name) {
  const exports = page.getByRole('group', { name: 'Export', includeHidden: true }).last();
  await exports.waitFor({ state: 'attached' });
  if (!(await exports.isVisible())) await page.getByText('Link and export').click();
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path());
}

/** Waits until square `index` is this page's to place, and says whether it came, or the end instead. */
export async function isOffered(page, index) {
  const ending = page.locator('.verdict');
  await page
    .getByText(new RegExp(`Move ${index + 1} .*Place this`))
    .or(ending)
    .waitFor();
  return (await ending.count()) === 0;
}

/** It overrules every warning. */
export async function pressEnterToTheEnd(page, first = 0) {
  for (let index = first; await isOffered(page, index); index++) {
    await page.keyboard.press('Enter');
    const anyway = button(page, 'Place it anyway');
    await anyway
      .or(page.getByText(`Move ${index + 2} `))
      .or(page.locator('.verdict'))
      .first()
      .waitFor();
    if (await anyway.isVisible()) await anyway.click();
  }
}

/** The options of a page whose browser saves the site for offline play. */
export const SAVING = { isPrivate: true, serviceWorkers: 'allow' };

/** Waits until such a page has saved the site, and then takes the network away. */
export async function goOffline(page) {
  await page.waitForFunction(() => navigator.serviceWorker.controller?.state === 'activated');
  // Only what the service worker has saved may help the page from now on.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Network.clearBrowserCache');
  await page.context().setOffline(true);
}

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
