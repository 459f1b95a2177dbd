import { existsSync } from 'node:fs';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { describeWith, findOnPath } from './programs.ts';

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
      page.on('console', (message) => {
        const { url: source } = message.location();
        // Chromium may ask for that icon before it has read the page's own.
        const isHarmless = SERVER_IS_DOWN.test(message.text()) || source.endsWith('/favicon.ico');
        if (message.type() === 'error' && !isHarmless) errors.push(`${message.text()} (${source})`);
      });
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
