import { Connection, connect } from '@squarena/client';
import {
  algorithmPlayer,
  documentOfGame,
  foldGame,
  generateSequence,
  packSides,
  parseDocument,
  playGame,
  UNIT_SQUARE,
} from '@squarena/core';
import { createAlgorithm, setUpDuel } from '@squarena/online';
import { closedAfterTest, relayTo, scratchFile } from '@squarena/testing';
import { describeInBrowser } from '@squarena/testing/browser';
import { lastValueFrom } from 'rxjs';
import { expect, test } from 'vitest';
import { download, expectAccessible, expectTiles, exported, pixelOf } from './page.ts';
import { serveArena, serveArenaApart } from './serve.ts';

const { url } = await serveArena();

describeInBrowser('watching in the arena', (open) => {
  test('a race on pasted and uploaded sides ends as the library says', async () => {
    const page = await open(`${url}/#/race?algorithms=greedy,shelf`);
    await page.getByLabel('Sequence').selectOption('own');
    await page.getByLabel('Paste sides').fill('0.5\nlarge');
    await page.getByRole('alert').getByText('Line 2: "large" is not a number').waitFor();
    const sides = 'side;copies\n0,2;1\n0,3;2\n0,6;1\n';
    await page.getByLabel('Or upload').setInputFiles(scratchFile('sides.csv', sides));
    await page.getByText('4 of 4').waitFor();
    await page.getByRole('button', { name: 'Step on' }).click();
    await page.getByRole('heading', { name: 'shelf 4.00%' }).waitFor();
    await page.getByRole('button', { name: 'Play' }).click();
    for (const name of ['greedy', 'shelf']) {
      const { density } = packSides(createAlgorithm(name, UNIT_SQUARE), UNIT_SQUARE, [0.2, 0.3, 0.3, 0.6]);
      await page.getByRole('heading', { name: `${name} ${(100 * density).toFixed(2)}%` }).waitFor();
    }
    await expectAccessible(page);
  });

  test.each([
    ['recursive-shelf', /went into “(A|B1)”\. The first squares of a class/],
    ['brubach', /went into “I0”\. A (very )?small square/],
    ['dynamic-brick', /went into “B-\d+”\. The first square gets/],
  ])('the inside view of %s says why, and its address keeps the choice', async (name, explanation) => {
    const page = await open(`${url}/#/inside`, { colorScheme: 'dark' });
    await page.getByLabel('Algorithm', { exact: true }).selectOption(name);
    await page.reload();
    await page.getByText(explanation).waitFor();
    await expectAccessible(page);
  });

  test('a document is imported, scrubbed and exported, and an illegal one is named', async () => {
    const player = algorithmPlayer(createAlgorithm('greedy', 'dynamic'));
    const game = playGame({ ...setUpDuel('three-sevenths'), player });
    const json = JSON.stringify(documentOfGame(await lastValueFrom(game.pipe(foldGame()))));
    const page = await open(`${url}/#/import`);
    const choose = (text) => page.getByLabel('Packing document').setInputFiles(scratchFile('game.json', text));
    await choose('{"squares":');
    await page.getByRole('alert').getByText('not valid JSON').waitFor();
    await choose(json);
    await page.getByText('finds this packing legal').waitFor();
    expect(await exported(page)).toEqual(parseDocument(json));
    expect(String(await download(page, 'SVG'))).toMatch(/^<svg/);
    expect((await download(page, 'PNG')).subarray(1, 4).toString()).toBe('PNG');
    await page.getByRole('slider').fill('1');
    await page.mouse.move(...(await pixelOf(page, { x: 0.9, y: 0.9 })));
    await page.getByText(/Square 1: side 1, in free space by the rule/).waitFor();
    // The second square was skipped, so it is not held over the squares that came after it.
    const skipped = packSides(
      createAlgorithm('shelf', UNIT_SQUARE),
      UNIT_SQUARE,
      [0.6, 0.5, 0.3, 0.3, 0.3, 0.3],
      'skip',
    );
    await choose(JSON.stringify(skipped));
    await page.getByText('5 of 5').waitFor();
    await expectTiles(page, skipped.squares);
    await choose('{"container":{"width":1,"height":1},"squares":[{"x":0.5,"y":0,"side":1}]}');
    await page.getByText('crosses the right wall').waitFor();
  });

  test('the board is drawn again after its WebGL context was lost', async () => {
    const page = await open(`${url}/#/classics/moser`, { hasWebGl: true });
    await page.getByText('Area ratio').waitFor();
    await pixelOf(page, { x: 0, y: 0 });
    const picture = () => page.locator('.board').screenshot();
    const before = await picture();
    await page.locator('.board canvas').evaluate(async (canvas) => {
      const extension = canvas.getContext('webgl2').getExtension('WEBGL_lose_context');
      const next = (type) => new Promise((resolve) => canvas.addEventListener(type, () => setTimeout(resolve)));
      await Promise.all([next('webglcontextlost'), extension.loseContext()]);
      await Promise.all([next('webglcontextrestored'), extension.restoreContext()]);
    });
    await expect.poll(async () => (await picture()).equals(before), { timeout: 10_000 }).toBe(true);
  });

  test('a page may be left before its board has drawn a frame', async () => {
    const page = await open(url, { hasWebGl: true });
    await page.evaluate(() => {
      window.requestAnimationFrame = () => 1;
      location.hash = '#/inside';
    });
    const canvas = await page.locator('.board canvas').elementHandle();
    await page.goto(`${url}/#/import`);
    await expect.poll(() => canvas.evaluate((element) => element.parentElement === null)).toBe(true);
  });

  test('a named stream is found in the lobby and drawn', async () => {
    const sides = generateSequence('uniform', { max: 0.01, count: 3000 });
    const stream = { algorithm: 'hybrid', container: UNIT_SQUARE, name: 'a/b <i>' };
    for await (const _batch of closedAfterTest(connect(url)).pack(sides, stream));
    const page = await open(`${url}/#/lobby`);
    await page.getByRole('link', { name: 'a/b <i>' }).waitFor();
    await expectAccessible(page);
    await page.getByRole('link', { name: 'a/b <i>' }).click();
    await page.getByText('3,000 squares drawn').waitFor();
  });

  test("a stream's page waits for its stream, for its sender, and for the next stream after an end or a restart", async () => {
    const server = await serveArenaApart();
    const stream = { algorithm: 'shelf', container: UNIT_SQUARE, name: 'late' };
    const send = async (count) => {
      for await (const _batch of closedAfterTest(connect(server.url)).pack(Array(count).fill(0.01), stream));
      await page.getByText(`${count} squares drawn`).waitFor();
    };
    const page = await open(`${server.url}/#/stream/late`);
    await page.getByText('No stream is called “late” right now').waitFor();
    await send(5);
    await send(3);
    await pixelOf(page, { x: 0, y: 0 });

    const relay = await relayTo(server.url);
    const sender = closedAfterTest(new Connection(relay.url));
    await sender.request('stream:open', { ...stream, token: 'sixteen or more characters' });
    await page.getByRole('heading', { name: 'late live' }).waitFor();
    relay.drop();
    await page.getByRole('heading', { name: 'late waiting for its sender' }).waitFor();
    await server.kill();
    await server.restart();
    await page.getByText('No stream is called').waitFor();
    await send(7);
  });

  test('every address of the first release still leads to its page', async () => {
    const page = await open(url);
    for (const [route, heading] of Object.entries({
      race: 'Race',
      inside: 'Inside an algorithm',
      benchmark: 'Benchmark',
      'benchmark/replay?entrant=shelf&case=equal': 'shelf on equal',
      'classics/puzzle': 'Classics',
      lobby: 'Lobby',
      'leaderboards/challenge%2Fshelf': 'Leaderboards',
      'game/none': 'Game',
      'join/none/token': 'Joining a game',
      'stream/none': 'Stream',
      import: 'Open a packing or a report',
    })) {
      await page.goto(`${url}/#/${route}`);
      await page.getByRole('heading', { name: heading, exact: true }).waitFor();
    }
  });

  test.each([
    ['game/nothing', 'There is no game with that id'],
    ['game/offline-1', 'only the browser that played it'],
    ['nothing/%', 'There is no page at this address'],
  ])('#/%s says what is wrong', async (path, message) => {
    const page = await open(`${url}/#/${path}`);
    expect(await page.getByRole('alert').innerText()).toContain(message);
  });
});
