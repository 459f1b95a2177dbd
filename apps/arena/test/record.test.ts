import { readFileSync } from 'node:fs';
import { connect } from '@squarena/client';
import { LegalPositions } from '@squarena/core';
import { addDays, numberDay, today } from '@squarena/levels';
import { ADVERSARIES, ALGORITHMS } from '@squarena/online';
import { closedAfterTest, scratchFile } from '@squarena/testing';
import { describeInBrowser } from '@squarena/testing/browser';
import { expect, test } from 'vitest';
import { button, expectAccessible, goOffline, isOffered, PHONE, pressEnterToTheEnd, SAVING } from './page.ts';
import { serveArena } from './serve.ts';

const { url } = await serveArena();

const readFigures = (page) => page.locator('.figures dd').allInnerTexts();
const tried = (at, isSolved) => ({ first: { at, rating: 900, isSolved } });

function addFile(page, progress) {
  const text = JSON.stringify({ format: 'squarena-progress/1', progress });
  return page.getByLabel('Add a saved record').setInputFiles(scratchFile('record.json', text));
}

async function playDaily(page, site = url) {
  await page.goto(`${site}/#/daily`);
  await button(page, 'Play today’s board').click();
  await pressEnterToTheEnd(page);
}

describeInBrowser("a player's record", (open) => {
  test.each([
    ['a desktop to a phone', {}, PHONE],
    ['a phone to a desktop', PHONE, {}],
  ])('follows the key from %s, and both end with all that either had', async (_, one, another) => {
    const first = await open(`${url}/#/level/first-1`, one);
    await pressEnterToTheEnd(first);
    await playDaily(first);
    await first.goto(`${url}/#/record`);
    await addFile(first, { puzzles: { a: tried(1, true), c: tried(3, false) }, bestStreak: 4 });
    await first.getByText('You solved 1 of 2 puzzles').waitFor();
    await button(first, 'Show my secret link').click();

    const second = await open(`${url}/#/player`, another);
    await addFile(second, { stars: { 'first-2': 1 }, puzzles: { b: tried(2, true) }, bestStreak: 2 });
    await second.getByText('The file was added').waitFor();
    await second.goto(await first.getByLabel('Your secret link').inputValue());
    await button(second, 'Use this name here').click();
    await second.getByText('You solved 2 of 3 puzzles').waitFor();
    const figures = await readFigures(second);
    expect(figures).toEqual([expect.stringMatching(/^2 of/), '1 day', expect.stringMatching(/^\d+$/), '4 puzzles']);
    await expectAccessible(second);
    await second.getByText('The server has your whole record').waitFor();
    await first.reload();
    await expect.poll(() => readFigures(first)).toEqual(figures);

    await second.goto(`${url}/#/daily`);
    await second.getByText('You had today’s try on another device').waitFor();
    expect(await button(second, 'Play today’s board').count()).toBe(0);
    await button(second, 'Practise it').click();
    await second.getByText('Only a first try without help counts').waitFor();
  });

  test('is saved as a file without the key, and a foreign or damaged file changes nothing', async () => {
    const page = await open(`${url}/#/record`);
    await addFile(page, { bestStreak: 6 });
    await page.getByText('6 puzzles').waitFor();
    const [saved] = await Promise.all([page.waitForEvent('download'), button(page, 'Save my record').click()]);
    const text = readFileSync(await saved.path(), 'utf8');
    expect(text).not.toContain(await page.evaluate(() => JSON.parse(localStorage.getItem('key'))));
    for (const [content, answer] of [
      ['<svg/>', 'not a Squarena record'],
      [text.replace('"stars":{}', '"stars":{"first-1":"many"}').replace(':6', ':9'), 'This record is damaged'],
      [text, 'has all that is in this file already'],
    ]) {
      await page.getByLabel('Add a saved record').setInputFiles(scratchFile('record.json', content));
      await page.getByText(answer).waitFor();
    }
    expect((await readFigures(page))[3]).toBe('6 puzzles');
  });

  test('a level that had a hint earns no star in a new game, until the next day', async () => {
    const page = await open(`${url}/#/level/first-1`);
    await isOffered(page, 0);
    await button(page, 'Hint').click();
    await button(page, 'Help me').click();
    await page.getByRole('heading', { name: 'practice' }).waitFor();
    await button(page, 'Resign').click();
    await button(page, 'Give up').click();
    await page.locator('.verdict').waitFor();
    await page.goto(`${url}/#/level/first-1`);
    await page.getByText('After help, no star until tomorrow').waitFor();
    await pressEnterToTheEnd(page);
    await page.goto(`${url}/#/levels`);
    await page.getByRole('link', { name: 'Level 1 with help' }).waitFor();

    const later = await open(`${url}/#/record`);
    await addFile(later, { stars: { 'first-1': 0 }, helped: { 'first-1': addDays(today(), -1) } });
    await later.getByText('The file was added').waitFor();
    await later.goto(`${url}/#/level/first-1`);
    await pressEnterToTheEnd(later);
    await later.goto(`${url}/#/record`);
    await later.getByText(/^1 of \d+$/).waitFor();
  });

  test("the server's day counts, whatever the device's clock says", async () => {
    const page = await open(url, { ...SAVING, now: `${addDays(today(), -1)}T12:00Z` });
    await page.goto(`${url}/#/daily`);
    await page.getByRole('heading', { name: `Daily ${numberDay(today()) + 1}` }).waitFor();
    await page.locator('.tiles button').first().click();
    await page.getByRole('link', { name: addDays(today(), -1) }).waitFor();
    await pressEnterToTheEnd(page);
    await playDaily(page);
    await page.getByRole('link', { name: today() }).click();
    await page.getByText('Your streak is 1 day').waitFor();

    await goOffline(page);
    await page.goto(`${url}/#/`);
    await page.reload();
    await page.getByText('You have had today’s try. 1 day in a row').waitFor();
  });
});

describeInBrowser("other players' games", (open) => {
  test("today's games are hidden until one has played, in the lobby and at their addresses", async () => {
    const { url: site } = await serveArena();
    const client = closedAfterTest(connect(site));
    const firstFree = ({ side }, state) => new LegalPositions(state, side).corners()[0];
    const ticket = await client.create({ mode: 'daily', name: 'Early' });
    await client.play(ticket, firstFree);
    await client.play({ mode: 'daily', day: addDays(today(), -1), name: 'Late' }, firstFree);
    const page = await open(`${site}/#/lobby`);
    await page
      .getByRole('listitem')
      .filter({ hasText: /Late.*The solver won/ })
      .waitFor();
    expect(await page.getByText('Early').count()).toBe(0);
    await page.goto(`${site}/#/game/${ticket.gameId}`);
    await page.getByText('would give away today’s board').waitFor();
    await playDaily(page, site);
    await page.goto(`${site}/#/lobby`);
    await page.getByRole('listitem').filter({ hasText: 'Early' }).getByRole('link').click();
    await page.locator('.verdict').waitFor();

    await page.goto(`${site}/#/leaderboards/survival%2F${today()}`);
    await page.getByRole('row').filter({ hasText: 'Greedy' }).getByRole('link').click();
    await page.getByText('would give away today’s squares').waitFor();
    const replay = page.url();
    await page.getByRole('link', { name: 'Go to today’s squares' }).click();
    await button(page, 'Play today’s squares').click();
    await pressEnterToTheEnd(page);
    await page.goto(replay);
    await page.getByRole('slider').waitFor();
  });

  test("no player's page shows an internal name", async () => {
    const names = [...ADVERSARIES, ...ALGORITHMS].map(({ name }) => name).filter((name) => name !== 'proven');
    const internal = new RegExp(`\\b(${names.join('|')}|built-in|offerer|(duel|challenge|daily|survival)/)`);
    const client = closedAfterTest(connect(url));
    const placed = [
      { mode: 'level', level: 'first-1' },
      ...['spoiler', 'three-sevenths'].map((adversary) => ({ mode: 'duel', adversary })),
    ];
    const tickets = await Promise.all(
      [...placed, { mode: 'challenge', algorithm: 'recursive-shelf' }].map((game) => client.create(game)),
    );
    const page = await open(url);
    for (const [route, awaited] of [
      ['papers', 'Break an algorithm'],
      ['lobby', 'Recursive Shelf'],
      ['leaderboards/duel%2Fthree-sevenths', 'Dynamic Brick'],
      ...tickets.map(({ gameId }) => [`game/${gameId}`, 'watching']),
    ]) {
      await page.goto(`${url}/#/${route}`);
      await page.getByText(awaited).locator('visible=true').first().waitFor();
      expect(await page.locator('main').innerText()).not.toMatch(internal);
    }
  });
});
