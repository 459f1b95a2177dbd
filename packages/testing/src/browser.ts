import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { CHROMIUM, CHROMIUM_MISSING, launchChromium } from './chromium.ts';
import { closedAfterTest } from './network.ts';
import { describeWith } from './programs.ts';

/** What Chromium itself logs while a test has stopped the server or the network. */
const SERVER_IS_DOWN = /^WebSocket connection .* failed.*ERR_(CONNECTION_|INTERNET_DISCONNECTED)/;
const DEFAULTS = {
  viewport: { width: 1100, height: 700 },
  reducedMotion: 'reduce',
  colorScheme: 'light',
  serviceWorkers: 'block',
};

/**
 * A suite that gets `open(url, options)`, a page in real Chromium. Any error on a page's console fails its test.
 * The options are those of Playwright's contexts, and these:
 * - `hasWebGl`: headless WebGL runs on the processor, where a frame costs five times as much, so it is off by default.
 * - `pixelRatio`: a real one, in a browser of its own. Playwright's `deviceScaleFactor` only scales the picture.
 * - `serviceWorkers`: they are blocked by default, since each would save the whole site. Allow them on private pages only.
 * - `isPrivate`: for a test that changes its page for good, as with a route or a clock. Other pages are wiped and reused.
 * - `now`: the fixed time of a private page's clock.
 */
export function describeInBrowser(name, define) {
  describeWith(CHROMIUM, CHROMIUM_MISSING, name, () => {
    let browser = null;
    const idle = [];
    beforeAll(async () => {
      browser = await launchChromium();
    });
    afterAll(() => browser?.close());

    async function makePage({ hasWebGl, pixelRatio, ...options }) {
      const flags = [`--force-device-scale-factor=${pixelRatio}`, '--window-size=903,651'];
      const owner = pixelRatio ? closedAfterTest(await launchChromium(...flags)) : browser;
      const context = await owner.newContext({ ...options, ...(pixelRatio && { viewport: null }) });
      if (!hasWebGl) await context.addInitScript(refuseWebGl);
      return context.newPage();
    }

    define(async (url, { isPrivate = false, now, ...given } = {}) => {
      const options = { ...DEFAULTS, ...given };
      const { viewport, reducedMotion, colorScheme, ...lasting } = options;
      const kind = JSON.stringify(lasting);
      const spare = isPrivate ? -1 : idle.findIndex((entry) => entry.kind === kind);
      const page = spare < 0 ? await makePage(options) : idle.splice(spare, 1)[0].page;
      if (spare >= 0)
        await Promise.all([page.setViewportSize(viewport), page.emulateMedia({ reducedMotion, colorScheme })]);
      const { origin } = new URL(url);
      const errors = collectErrors(page, origin);
      onTestFinished(async ({ task }) => {
        const found = [...errors];
        await page.removeAllListeners();
        if (isPrivate || options.pixelRatio || task.result.state === 'fail') await page.context().close();
        else idle.push({ kind, page: await wipe(page, origin) });
        expect(found).toEqual([]);
      });
      // A fake clock cannot cancel the timers that a page set before it came.
      if (now) await page.clock.setFixedTime(now);
      await page.goto(url);
      return page;
    });
  });
}

function collectErrors(page, origin) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => {
    const { url: source } = message.location();
    // Chromium may ask for that icon before it has read the page's own.
    const isHarmless = SERVER_IS_DOWN.test(message.text()) || source.endsWith('/favicon.ico');
    if (message.type() === 'error' && !isHarmless) errors.push(`${message.text()} (${source})`);
  });
  page.on('request', (request) => {
    if (/^https?:/.test(request.url()) && !request.url().startsWith(origin)) errors.push(request.url());
  });
  return errors;
}

/** Leaves a page as a new one would be, but for its process, which has the arena's code compiled. */
async function wipe(page, origin) {
  const context = page.context();
  await Promise.all(context.pages().map((other) => other !== page && other.close()));
  await page.mouse.move(0, 0);
  await page.evaluate(() => sessionStorage.clear());
  await page.goto('about:blank');
  const devTools = await context.newCDPSession(page);
  await devTools.send('Storage.clearDataForOrigin', { origin, storageTypes: 'local_storage,indexeddb,cookies' });
  await devTools.detach();
  return page;
}

function refuseWebGl() {
  const { getContext } = HTMLCanvasElement.prototype;
  HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
    return kind === '2d' ? getContext.call(this, kind, ...rest) : null;
  };
}
