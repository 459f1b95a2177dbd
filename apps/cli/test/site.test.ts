import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { dirname, join } from 'node:path';
import {
  button,
  expectTiles,
  exported,
  goOffline,
  isOffered,
  pressEnterToTheEnd,
  SAVING,
} from '@squarena/arena/testing';
import { releasesWith } from '@squarena/releases';
import { listen, proxyTo, scratchFile, scratchFolder } from '@squarena/testing';
import { describeInBrowser } from '@squarena/testing/browser';
import sirv from 'sirv';
import { expect, test } from 'vitest';
import { serve, squarena } from './squarena.ts';

/** The site under /a/b/ of a plain file server. */
async function serveSite() {
  const root = scratchFolder();
  expect(squarena(['site', join(root, 'a/b')]).status).toBe(0);
  return `${await listen(createServer(sirv(root)))}/a/b/`;
}

test("a site is updated in place, and nobody else's file is overwritten", () => {
  const folder = dirname(scratchFile('CNAME', 'squares.example'));
  expect([squarena(['site', folder]).status, squarena(['site', folder]).status]).toEqual([0, 0]);
  expect(readdirSync(folder)).toEqual(expect.arrayContaining(['CNAME', 'index.html']));

  const page = scratchFile('index.html', 'mine');
  expect(squarena(['site', dirname(page)])).toMatchObject({ status: 2, stderr: expect.stringContaining(page) });
  expect(squarena(['site', page])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('cannot write the site'),
  });
  expect([readdirSync(dirname(page)), readFileSync(page, 'utf8')]).toEqual([['index.html'], 'mine']);
});

describeInBrowser('the built arena', (open) => {
  test.each([
    ['a static site', serveSite, true],
    ['`serve`', async () => (await serve()).url, true],
    ['`serve` behind a proxy', async () => proxyTo((await serve()).url, '/a/b/'), false],
  ])(
    '%s plays a level, and a game against three-sevenths with a reload in the middle, and replays it',
    async (_, start, hasWebGl) => {
      const page = await open(await start(), { hasWebGl });
      await button(page, 'Play now').click();
      await pressEnterToTheEnd(page);
      await expectTiles(page, (await exported(page)).squares.slice(0, 1));
      await page.getByRole('link', { name: 'Squarena' }).click();
      await page.getByRole('link', { name: 'The paper’s games' }).click();
      await button(page, 'The paper’s adversary').click();
      for (let index = 0; index < 4 && (await isOffered(page, index)); index++) await page.keyboard.press('Enter');
      await isOffered(page, 4);
      await expectTiles(page, [{ x: 0, y: 0, side: 1 }]);
      await page.reload();
      await pressEnterToTheEnd(page, 4);
      const packing = await exported(page);
      expect(packing).toMatchObject({ outcome: 'finished', reason: expect.stringContaining('at or below 3/7') });
      expect(packing.squares.length).toBeGreaterThan(5);
      await page.getByRole('slider').fill('5');
      await expectTiles(page, packing.squares.slice(0, 5));
      await page.getByRole('link', { name: 'Leaderboard', exact: true }).click();
      await page.getByRole('row').filter({ hasText: 'Guest' }).waitFor();
    },
  );

  test('a static site opens no socket, loads a solver only for its page, and has all that needs no other person', async () => {
    const url = await serveSite();
    const page = await open(`${url}icon.svg`, { isPrivate: true });
    const fetched = [];
    page.on('request', (request) => fetched.push(request.url()));
    page.on('websocket', (socket) => fetched.push(socket.url()));
    await page.goto(url);
    await button(page, 'Play now').waitFor();
    expect(fetched.filter((address) => /worker|classics|board/.test(address))).toEqual([]);

    await page.goto(`${url}#/daily`);
    await button(page, 'Play today’s board').click();
    await pressEnterToTheEnd(page);
    await button(page, 'Try again from here').click();
    await button(page, 'Hint').click();
    await button(page, 'Show the move').click();
    await page.getByText('on a green dot').waitFor();
    await page.goto(`${url}#/papers`);
    await button(page, 'Budget 1/4').click();
    await pressEnterToTheEnd(page);
    expect((await exported(page)).game).toBe('budget');
    await page.goto(`${url}#/papers`);
    await button(page, 'Play today’s squares').click();
    await pressEnterToTheEnd(page);
    await page.getByRole('row').filter({ hasText: 'Greedy computer' }).waitFor();
    await page.goto(`${url}#/papers`);
    await button(page, 'Break it').click();
    await button(page, 'Offer').click();
    await page.getByText('Move 2 Choose').waitFor();
    for (const [route, text] of [
      ['lobby', 'Be the adversary'],
      ['race', /\d squares?\. /],
      ['inside', 'Tinted regions'],
      ['benchmark?runs=10&started=1', 'Head to head'],
      ['classics/consecutive?n=6&method=mip', 'Area bound'],
      ['classics/reciprocal', 'The largest box left'],
      ['classics/moser', 'Area ratio'],
      ['import', 'stays on this device'],
      ['stream/any', 'this site has none'],
    ]) {
      await page.goto(`${url}#/${route}`);
      await page.getByText(text).first().waitFor();
    }
    await page.goto(`${url}#/lobby`);
    await page.getByText('Your open games').waitFor();
    expect(await button(page, 'Invite').count()).toBe(0);
    expect(await page.locator('.banner').textContent()).toBe('');
    expect(fetched.filter((address) => /socket|server-link/.test(address))).toEqual([]);
  });

  test.each(releasesWith('browser.json'))(
    'a browser keeps its games and progress from release $commit',
    async ({ read }) => {
      const { day, stars, games, stored } = JSON.parse(read('browser.json'));
      const url = await serveSite();
      const page = await open(url, {
        isPrivate: true,
        now: `${day}T12:00Z`,
        storageState: { cookies: [], origins: [{ origin: new URL(url).origin, ...stored }] },
      });
      await page.getByText(new RegExp(`^${stars} of \\d+ stars$`)).waitFor();
      await page.getByText('1 day in a row').waitFor();
      await expect.poll(() => page.locator('.resume a').count()).toBe(games.filter(({ packing }) => !packing).length);
      for (const { hash, placed, packing } of games) {
        await page.goto(`${url}${hash}`);
        await page.reload();
        expect(await isOffered(page, placed)).toBe(!packing);
        if (packing) expect(await exported(page)).toEqual(packing);
        else await page.keyboard.press('Enter').then(() => isOffered(page, placed + 1));
      }
      await page.goto(`${url}#/papers`);
      await page.getByText('won', { exact: true }).waitFor();
    },
  );

  test('a static site under a path plays offline after one visit, and its record goes to another site as a file', async () => {
    const url = await serveSite();
    const page = await open(url, SAVING);
    await goOffline(page);
    await page.reload();
    await button(page, 'Play now').click();
    await pressEnterToTheEnd(page);
    await page.goto(`${url}#/record`);
    await page.getByText('This browser has saved the games').waitFor();
    expect(await page.locator('main').innerText()).not.toMatch(/server|leaderboard/);
    const [file] = await Promise.all([page.waitForEvent('download'), button(page, 'Save my record').click()]);

    const other = await open(`${await serveSite()}#/record`);
    await other.getByLabel('Add a saved record').setInputFiles(await file.path());
    await other.getByText(/^1 of \d+$/).waitFor();
  });

  test('a worker that cannot be loaded is reported', async () => {
    const page = await open(await serveSite(), { isPrivate: true });
    await page.route(/worker/, (route) =>
      /worker-link|workers/.test(route.request().url()) ? route.continue() : route.abort(),
    );
    page.removeAllListeners('console');
    await button(page, 'Play now').click();
    await page.getByRole('alert').getByText('could not be loaded').waitFor();
  });

  test('two tabs of a static site share a game', async () => {
    const page = await open(`${await serveSite()}#/papers`);
    await button(page, 'The paper’s adversary').click();
    await isOffered(page, 0);
    const otherTab = await page.context().newPage();
    await otherTab.goto(page.url());
    await isOffered(otherTab, 0);
    await otherTab.keyboard.press('Enter');
    await isOffered(page, 1);
    await pressEnterToTheEnd(page, 1);
    expect(await exported(otherTab)).toEqual(await exported(page));
  });
});
