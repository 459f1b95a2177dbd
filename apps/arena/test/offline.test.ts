import { cpSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Connection } from '@squarena/client';
import { today } from '@squarena/levels';
import { serve } from '@squarena/server/testing';
import { closedAfterTest, proxyTo, scratchFolder } from '@squarena/testing';
import { describeInBrowser } from '@squarena/testing/browser';
import { expect, test } from 'vitest';
import { writeServiceWorker } from '../service-worker/build.js';
import { button, expectAccessible, goOffline, isOffered, PHONE, pressEnterToTheEnd, SAVING } from './page.ts';
import { ARENA_FOLDER, serveArena, serveArenaApart } from './serve.ts';

/** Turns a copy of the site into another version, in which every asset has a new name, as after a change to all code. */
function updateSite(folder) {
  const assets = readdirSync(join(folder, 'assets'));
  const rename = (name) => name.replace(/\.\w+$/, '2$&');
  const names = new RegExp(assets.map((name) => name.replaceAll('.', '\\.')).join('|'), 'g');
  for (const name of assets) renameSync(join(folder, 'assets', name), join(folder, 'assets', rename(name)));
  const texts = [
    'index.html',
    ...assets.filter((name) => name.endsWith('.js')).map((name) => `assets/${rename(name)}`),
  ];
  for (const path of texts.map((text) => join(folder, text)))
    writeFileSync(path, readFileSync(path, 'utf8').replace(names, rename));
  writeServiceWorker(folder);
}

const countCaches = (page) => page.evaluate(async () => (await caches.keys()).length);

describeInBrowser('the arena without its server', (open) => {
  test.each([
    ['a desktop', {}],
    ['a phone', PHONE],
  ])(
    'after one visit, %s plays a level and the daily offline, and the server hears of both later',
    async (_, device) => {
      const { url, kill, restart } = await serveArenaApart();
      const page = await open(url, { ...SAVING, ...device });
      await goOffline(page);
      await kill();
      await page.reload();
      await button(page, 'Play now').click();
      await page.getByRole('heading', { name: 'Level 1 offline' }).waitFor();
      await page.reload();
      await pressEnterToTheEnd(page);
      await page.goto(`${url}/#/daily`);
      await page.getByText('but not for the leaderboard').waitFor();
      await expectAccessible(page);
      await button(page, 'Play today’s board').click();
      await pressEnterToTheEnd(page);
      const replay = page.url();
      expect(await page.locator('.banner').textContent()).toBe('');
      await page.goto(`${url}/#/lobby`);
      await page.getByText('The server cannot be reached').waitFor();

      await restart();
      await page.context().setOffline(false);
      await page.getByRole('heading', { name: 'Replays' }).waitFor();
      const key = await page.evaluate(() => JSON.parse(localStorage.getItem('key')));
      const server = closedAfterTest(new Connection(url));
      await expect
        .poll(async () => (await server.request('progress:read', { key })).progress)
        .toMatchObject({ stars: { 'first-1': 1 }, days: { [today()]: { isOnTime: true, result: {} } } });
      expect((await server.request('leaderboard', { board: `daily/${today()}` })).standings).toEqual([]);
      await page.goto(`${url}/#/daily`);
      await page.getByText('You played it offline, so it is not on the leaderboard').waitFor();
      await page.goto(replay);
      await page.locator('.verdict').waitFor();
    },
  );

  test("behind a proxy's path, the paper's games play offline and unranked, and the server's open game waits", async () => {
    const url = await proxyTo((await serveArena()).url, '/a/b/');
    const page = await open(`${url}#/level/first-1`, SAVING);
    await isOffered(page, 0);
    const waiting = page.url();
    await goOffline(page);
    await page.reload();
    await page.locator('.banner').getByText('Connecting to the server').waitFor();
    await page.goto(`${url}#/level/first-1`);
    await page.getByRole('heading', { name: 'Level 1 offline' }).waitFor();
    for (const game of ['Budget 1/4', 'The proof', 'Play other squares']) {
      await page.goto(`${url}#/papers`);
      await button(page, game).click();
      await pressEnterToTheEnd(page);
      expect(await page.locator('main').innerText()).not.toMatch(/Leaderboard|Daily/);
    }
    await page.goto(waiting);
    await page.context().setOffline(false);
    expect(await isOffered(page, 0)).toBe(true);
  });

  test('an update leaves an open game alone, and the old version goes once no page runs it', async () => {
    const arenaFolder = scratchFolder();
    cpSync(ARENA_FOLDER, arenaFolder, { recursive: true });
    const { url } = await serve({ arenaFolder });
    const old = await open(`${url}/#/papers`, SAVING);
    await goOffline(old);
    await old.context().setOffline(false);
    await button(old, 'The paper’s adversary').click();
    await isOffered(old, 0);
    await old.evaluate(() => {
      window.isUpdated = false;
      navigator.serviceWorker.addEventListener('controllerchange', () => Object.assign(window, { isUpdated: true }));
    });

    updateSite(arenaFolder);
    const fresh = await old.context().newPage();
    await fresh.goto(url);
    expect(await fresh.locator('script[type=module]').getAttribute('src')).toMatch(/-[\w-]{8}2\.js$/);
    await old.waitForFunction(() => window.isUpdated);
    await fresh.reload();
    await button(fresh, 'Play now').waitFor();
    await pressEnterToTheEnd(old);
    // The old page has not loaded this code yet, and the server no longer has it.
    await old.goto(`${url}/#/classics/reciprocal`);
    await old.getByText('The largest box left').waitFor();
    expect([await old.evaluate(() => window.isUpdated), await countCaches(old)]).toEqual([true, 2]);

    await old.goto('about:blank');
    await fresh.reload();
    await expect.poll(() => countCaches(fresh)).toBe(1);
    await goOffline(fresh);
    await fresh.reload();
    await button(fresh, 'Play now').click();
    await pressEnterToTheEnd(fresh);
  });

  test('Chromium finds the arena installable, and only its assets may be kept without asking', async () => {
    const { url } = await serveArena();
    const page = await open(url, { isPrivate: true });
    const devTools = await page.context().newCDPSession(page);
    const { errors, data } = await devTools.send('Page.getAppManifest');
    const { installabilityErrors } = await devTools.send('Page.getInstallabilityErrors');
    // Every page of a test is a private one.
    expect([...errors, ...installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')]).toEqual([]);
    const script = await page.locator('script[type=module]').getAttribute('src');
    const paths = [script, 'assets/none.js', '', 'service-worker.js', ...JSON.parse(data).icons.map(({ src }) => src)];
    const answers = await Promise.all(paths.map((path) => fetch(new URL(path, url))));
    expect(answers.map(({ status, headers }) => `${status} ${/immutable/.test(headers.get('cache-control'))}`)).toEqual(
      ['200 true', '404 false', ...Array(4).fill('200 false')],
    );
  });
});
