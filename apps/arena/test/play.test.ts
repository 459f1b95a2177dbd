import { foldGame, playGame } from '@squarena/core';
import { setUpDuel, tightestReply } from '@squarena/online';
import { describeInBrowser } from '@squarena/testing/browser';
import { lastValueFrom, of } from 'rxjs';
import { expect, test } from 'vitest';
import { button, expectAccessible, exported, isOffered, PHONE, pixelOf, pressEnterToTheEnd } from './page.ts';
import { serveArena, serveArenaApart } from './serve.ts';

const { url } = await serveArena();

describeInBrowser('playing in the arena', (open) => {
  test('growth with an unsteady mouse, reloaded in mid-game, watched from a second page, by a name that is HTML', async () => {
    const player = ({ side }, { squares }) => of(tightestReply(squares, side));
    const best = await lastValueFrom(playGame({ ...setUpDuel('three-sevenths'), player }).pipe(foldGame()));
    const name = '<img src=x onerror=alert(1)>';
    const page = await open(`${url}/#/papers`);
    await expectAccessible(page);
    await page.getByLabel('Your name').fill(name);
    await button(page, 'The paper’s adversary').click();
    await isOffered(page, 0);
    const spectator = await open(`${url}/#/lobby`);
    await spectator.getByRole('listitem').filter({ hasText: name }).getByRole('link').click();

    for (const { index, x, y, side } of best.squares) {
      if (index === 4) {
        await page.reload();
        await spectator.getByText('A square of side 3 is being placed').waitFor();
        expect(await button(spectator, 'Place').count()).toBe(0);
        await expectAccessible(spectator);
      }
      await isOffered(page, index);
      const [left, top] = await pixelOf(page, { x: x + side / 2, y: y + side / 2 });
      await page.mouse.click(left + 5, top + (index % 2 ? 4 : -4));
    }

    await spectator.getByRole('heading', { name: 'The placer reached the bound' }).waitFor();
    expect((await exported(page)).squares).toEqual(best.squares);
    await expectAccessible(page);
    await page.getByRole('link', { name: 'Leaderboard', exact: true }).click();
    expect(await page.getByRole('row').filter({ hasText: name }).innerText()).toMatch(/^1\s.*the bound$/s);
    expect(await page.locator('main img').count()).toBe(0);
    await expectAccessible(page);
    await page.goBack();
    await page.getByText('Link and export').click();
    await page.getByLabel('Permanent link').waitFor();
  });

  test('daily survival by keyboard alone, until the game notices that nothing fits', async () => {
    const page = await open(`${url}/#/papers`, { colorScheme: 'dark' });
    await button(page, 'Break it').waitFor();
    while ((await page.evaluate(() => document.activeElement.textContent)) !== 'Play today’s squares')
      await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await isOffered(page, 0);
    for (const key of ['ArrowRight', 'ArrowUp']) await page.keyboard.press(key);
    await page.getByText(/It is held at 0\.\d+, 0\.\d+/).waitFor();
    await expectAccessible(page);
    await pressEnterToTheEnd(page);
    // Each server draws its own daily squares, and one game in 300 ends by a hair.
    await expect
      .poll(() => page.locator('main').innerText())
      .toMatch(/when the largest hole held only|a hair more than the largest hole holds/);
    await page.getByRole('row').filter({ hasText: 'Greedy computer' }).waitFor();
    const [first] = (await exported(page)).squares;
    expect([first.x, first.y]).toEqual([1 - first.side, 1 - first.side]);
  });

  test('the first level of the ladder by touch, on a phone', async () => {
    const page = await open(`${url}/#/papers`, PHONE);
    await button(page, 'Budget 1/4').tap();
    for (let index = 0; await isOffered(page, index); index++) {
      await page.touchscreen.tap(...(await pixelOf(page, { x: 0, y: 0 })));
      const [, x, y] = /held at (\S+), (\S+)\./.exec(await page.getByText('It is held at').textContent());
      await page.touchscreen.tap(...(await pixelOf(page, { x: Number(x) + 0.002, y: Number(y) + 0.002 })));
    }
    await page.getByRole('heading', { name: 'You win!' }).waitFor();
    expect((await exported(page)).density).toBeCloseTo(1 / 4, 2);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await button(page, 'Next budget: 11/32').waitFor();
    await page.getByRole('link', { name: 'More', exact: true }).tap();
    await page
      .getByRole('listitem')
      .filter({ hasText: /1\/4\s*won/ })
      .waitFor();
  });

  test('on a phone, the tiny first squares of budget 1/2 are shown close up, wherever they are moved', async () => {
    const page = await open(`${url}/#/papers`, PHONE);
    await button(page, 'Budget 1/2').tap();
    await isOffered(page, 0);
    const side = Number(/side (\S+)/.exec(await page.getByText('Place this').innerText())[1]);
    const measure = async (x, y) => {
      const [[left, bottom], [right]] = [await pixelOf(page, { x, y }), await pixelOf(page, { x: x + side, y })];
      const box = await page.locator('.board').boundingBox();
      const isInView = left > box.x && right < box.x + box.width && bottom > box.y && bottom < box.y + box.height;
      return isInView ? right - left : 0;
    };
    expect(await measure(0, 0)).toBeGreaterThan(24);
    await button(page, 'Fit').tap();
    expect(await measure(0, 0)).toBeLessThan(5);
    await page.touchscreen.tap(...(await pixelOf(page, { x: 0.99, y: 0.99 })));
    await expect.poll(() => measure(1 - side, 1 - side)).toBeGreaterThan(24);
    await page.touchscreen.tap(...(await pixelOf(page, { x: 1 - side / 2, y: 1 - side / 2 })));
    await isOffered(page, 1);
  });

  test('practice against lookahead has hints and undo, and the board zooms and says what is under the mouse', async () => {
    const page = await open(`${url}/#/papers`);
    await page.getByLabel('Practice').check();
    await button(page, 'The searcher').click();
    for (const [index, key] of [
      [0, 'Enter'],
      [1, 'u'],
      [0, 'h'],
    ]) {
      await isOffered(page, index);
      await page.keyboard.press(key);
    }
    await page.getByText(/^Greedy: /).waitFor();
    await page.keyboard.press('Enter');
    await isOffered(page, 1);
    const middle = await pixelOf(page, { x: 0.5, y: 0.5 });
    const corner = await pixelOf(page, { x: 1, y: 1 });
    await page.mouse.move(...middle);
    await page.getByText('Square 1: side 1').waitFor();
    await page.mouse.wheel(0, -300);
    await expect
      .poll(async () => ((await pixelOf(page, { x: 1, y: 1 }))[0] - middle[0]) / (corner[0] - middle[0]))
      .toBeCloseTo(2, 1);
    await pressEnterToTheEnd(page, 1);
    expect((await exported(page)).minDensity).toBeLessThanOrEqual(0.427);
    expect(await page.getByRole('link', { name: 'Leaderboard', exact: true }).count()).toBe(0);
  });

  test('a move that would end the game is warned of, and asked about', async () => {
    const page = await open(`${url}/#/papers`);
    await button(page, 'The proof').click();
    await isOffered(page, 0);
    const far = await pixelOf(page, { x: 1.5, y: 1.5 });
    await page.mouse.move(...far);
    await page.getByText(/Here it ends the game, at 2\d\.\d\d%/).waitFor();
    const [, density] = /at (\S+%)/.exec(await page.locator('.warning').innerText());
    expect(await page.locator('.figures dd').first().innerText()).toBe(density);
    await page.mouse.click(...far);
    await button(page, 'Place it anyway').click();
    await page.getByText(`At its emptiest the box was ${density} full`).waitFor();
    await button(page, 'Undo the last move').click();
    await page.getByText('Move 1 Place this').waitFor();
  });

  test('the walk-through explains each offer, and ends at the bound', async () => {
    const page = await open(`${url}/#/papers`);
    await button(page, 'Why 3/7?').click();
    const told = [];
    for (let index = 0; await isOffered(page, index); index++) {
      told.push(await page.locator('.coach').innerText());
      await page.keyboard.press('Enter');
    }
    expect(told.length).toBeLessThan(10);
    expect(told.join()).toMatch(/two walls.*box doubles.*form an L.*into the notch.*fits no hole[^,]*$/);
    await page.getByRole('heading', { name: 'You reached the bound' }).waitFor();
    expect((await exported(page)).minDensity).toBeLessThan(0.44);
  });

  test('be the adversary', async () => {
    const page = await open(`${url}/#/papers`);
    await page.getByLabel('Algorithm').selectOption('recursive-shelf');
    await button(page, 'Break it').click();
    await page.getByLabel('Side of the next square').fill('7');
    await button(page, 'Offer').click();
    await page.getByRole('alert').getByText('a side is from 0.0001 to 1').waitFor();
    await expectAccessible(page);
    await button(page, '1/4').click();
    await page.getByText('The largest hole, tinted on the board, holds side 1.').waitFor();
    for (let index = 0; index < 6; index++) {
      if (index > 0) await page.getByText(`Move ${index + 1} Choose the next`).waitFor();
      await button(page, 'Offer').click();
    }
    await page.getByRole('heading', { name: 'You broke it with 37.50% of the box' }).waitFor();
    expect((await exported(page)).squares).toHaveLength(5);
  });

  test('two seats over a link, through a restart of the server', async () => {
    const server = await serveArenaApart();
    const placer = await open(`${server.url}/#/lobby`);
    await placer.getByLabel('Game', { exact: true }).selectOption('Growing box');
    await button(placer, 'Invite').click();
    const offerer = await open(await placer.getByLabel('Send this link').inputValue());
    await button(offerer, 'Join the game').click();
    await button(offerer, 'Offer').click();
    await isOffered(placer, 0);
    // Both boards have loaded their code by then.
    await Promise.all([placer, offerer].map((page) => pixelOf(page, { x: 0, y: 0 })));
    await server.kill();
    await placer.getByText('Reconnecting').waitFor();
    await button(placer, 'Place').click();
    await server.restart();
    await offerer.getByText('Move 2 Choose the next').waitFor();
    await button(offerer, 'Stop here').click();
    await placer.getByText('You lasted 1 move').waitFor();
    await offerer.getByText('You forced the box down to 100.00%').waitFor();
    expect((await exported(offerer)).squares).toEqual([{ index: 0, x: 0, y: 0, side: 1 }]);
  });
});
