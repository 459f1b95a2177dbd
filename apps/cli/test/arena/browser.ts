import { existsSync, readFileSync } from 'node:fs';
import axe from 'axe-core';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { describeWith, findOnPath } from '../programs.ts';
import { refereed } from '../squarena.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const MISSING =
  'Chromium was not found. Install it with `sudo apt-get install chromium`, or set SQUARENA_CHROMIUM to its path.';

/** What Chromium itself logs while a test has stopped the server. */
const SERVER_IS_DOWN = /^WebSocket connection .* failed.*ERR_CONNECTION_/;

function findChromium() {
  const setting = process.env.SQUARENA_CHROMIUM;
  return setting ? [setting].find(existsSync) : findOnPath(NAMES);
}

/** A suite that gets `open(url)`, a page in real Chromium. Any error on a page's console fails its test. */
export function describeInBrowser(name, define) {
  const executablePath = findChromium();
  describeWith(executablePath, MISSING, name, () => {
    let browser = null;
    const errors = [];
    beforeAll(async () => {
      browser = await chromium.launch({ executablePath, args: ['--disable-quic'] });
    });
    afterEach(async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      expect(errors.splice(0)).toEqual([]);
    });
    afterAll(() => browser?.close());

    define(async (url, options = {}) => {
      const context = await browser.newContext({
        viewport: { width: 1100, height: 700 },
        reducedMotion: 'reduce',
        ...options,
      });
      const page = await context.newPage();
      page.on('pageerror', (error) => errors.push(error.message));
      page.on(
        'console',
        (message) => message.type() === 'error' && !SERVER_IS_DOWN.test(message.text()) && errors.push(message.text()),
      );
      page.on(
        'request',
        (request) =>
          /^https?:/.test(request.url()) &&
          !request.url().startsWith(new URL(url).origin) &&
          errors.push(request.url()),
      );
      await page.goto(url);
      return page;
    });
  });
}

/** The pixel at which the board shows a point of the world, once its camera has come to rest. */
export async function pixelOf(page, { x, y }) {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const board = page.locator('.board[data-settled="true"]').first();
  const { left, bottom, span } = JSON.parse(await board.getAttribute('data-view'));
  const box = await board.boundingBox();
  return [box.x + ((x - left) / span) * box.width, box.y + (1 - (y - bottom) / span) * box.height];
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** The packing on the page, as its JSON export has it, once the referee has passed it. */
export async function exported(page) {
  return refereed({ stdout: String(await download(page, 'JSON')) });
}

export async function download(page, button) {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button, exact: true }).click(),
  ]);
  return readFileSync(await file.path());
}

/** Waits for square `index`, and says whether it came, or the end instead. */
export async function isOffered(page, index) {
  const ending = page.getByLabel('Permanent link');
  await page
    .getByText(new RegExp(`Square ${index} has side .* Your move`))
    .or(ending)
    .waitFor();
  return (await ending.count()) === 0;
}
