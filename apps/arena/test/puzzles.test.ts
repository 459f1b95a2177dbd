import { adviseTurn, makeMove, startState } from '@squarena/grid';
import { answerPuzzle } from '@squarena/levels/puzzle-play';
import { loadAllPuzzles, loadPuzzle } from '@squarena/levels/puzzles';
import { describeInBrowser } from '@squarena/testing/browser';
import { expect, test } from 'vitest';
import { HANDS } from './grid.ts';
import { button, expectAccessible, goOffline, PHONE, SAVING } from './page.ts';
import { serveArena } from './serve.ts';

const { url } = await serveArena();

const heading = (page, name) => page.getByRole('heading', { name }).waitFor();

/** Plays the page's puzzle to its end: without a mistake, or with the first one that there is. */
async function playPuzzle(page, id, hand, isSolving) {
  const puzzle = await loadPuzzle(id);
  const { seat } = puzzle;
  for (let state = startState(puzzle); ; ) {
    if ((state.offer === null) === (seat === 'placer')) {
      const answer = answerPuzzle(state, seat);
      if (answer.kind !== 'move') break;
      state = makeMove(state, answer.move);
    }
    await page
      .getByText(new RegExp(`Move ${state.squares.length - state.given + 1} .*(Place this|Choose the)`))
      .waitFor();
    const { winning, losing, sides } = adviseTurn(state);
    const at = (!isSolving && losing[0]) || winning[0];
    const wrong = state.sides.find((side) => !sides.includes(side));
    const side = (!isSolving && wrong) || sides[0];
    if (at) await hand(page, at, state);
    else await button(page, new RegExp(`^Offer ${side},`)).click();
    state = makeMove(state, at ? { type: 'place', at } : { type: 'offer', side });
  }
  await heading(page, isSolving ? 'Solved!' : 'Not that way');
}

async function playShown(page, isSolving) {
  await page.locator('.turn').waitFor();
  const id = page.url().split('/').at(-1);
  await playPuzzle(page, id, HANDS.names, isSolving);
  return id;
}

const readRating = async (page) => Number(/Your rating: (\d+)/.exec(await page.locator('main').innerText())[1]);

describeInBrowser('puzzles in the arena', (open) => {
  test('a miss lowers the rating once, says why, and comes back after five more; a solved one raises it', async () => {
    const page = await open(`${url}/#/puzzles`);
    await page.locator('.turn').waitFor();
    await expectAccessible(page);
    const chosen = page.url();
    await page.getByRole('link', { name: 'Puzzles', exact: true }).click();
    await page.waitForURL(chosen);
    await page.locator('.turn').waitFor();
    const ratings = [await readRating(page)];
    const missed = await playShown(page, false);
    await page.locator('.reason').waitFor();
    await page.getByText('This puzzle will come back.').waitFor();
    expect(await page.locator('main .primary').allInnerTexts()).toEqual(['Try again']);
    await expectAccessible(page);
    ratings.push(await readRating(page));
    await button(page, 'Try again').click();
    await button(page, 'Resign').click();
    await button(page, 'Give up').click();
    await page.getByText('Your mistake was giving up.').waitFor();
    expect(await readRating(page)).toBe(ratings[1]);

    const ids = new Set([missed]);
    for (let count = 0; count < 5; count++) {
      await page.getByRole('link', { name: 'Next puzzle' }).click();
      ids.add(await playShown(page, true));
      ratings.push(await readRating(page));
    }
    expect(ratings.slice(1).map((rating, at) => Math.sign(rating - ratings[at]))).toEqual([-1, 1, 1, 1, 1, 1]);
    await page.getByRole('link', { name: 'Next puzzle' }).click();
    await heading(page, 'Puzzle seen before');
    expect([ids.size, await playShown(page, true), await readRating(page)]).toEqual([6, missed, ratings.at(-1)]);
  });

  test("a hint makes a puzzle a miss, also in the adversary's seat, and an unknown id is refused", async () => {
    const { id } = (await loadAllPuzzles()).find(({ seat }) => seat === 'offerer');
    const page = await open(`${url}/#/puzzles/${id}`);
    await button(page, 'Hint').click();
    const before = await readRating(page);
    await button(page, 'Help me').click();
    await page.getByText(/Your purse can buy|Look for a square/).waitFor();
    await playShown(page, true);
    await page.getByText('This puzzle will come back.').waitFor();
    expect(await readRating(page)).toBeLessThan(before);
    await page.goto(`${url}/#/puzzles/none`);
    await page.getByRole('alert').getByText('There is no puzzle').waitFor();
  });

  test.each([
    ['a desktop', {}, HANDS.mouse],
    ['a phone', PHONE, HANDS.touch],
  ])('on %s, a Streak runs with the network off, outlives a reload, and ends at a mistake', async (_, device, hand) => {
    const page = await open(url, { ...SAVING, ...device });
    await goOffline(page);
    await page.reload();
    await page.getByRole('link', { name: /^Streak/ }).click();
    const readId = async () => {
      await page.locator('.turn').waitFor();
      return page.evaluate(() => JSON.parse(localStorage.getItem('streak/1')).ids.at(-1));
    };
    for (const length of [1, 2]) {
      await playPuzzle(page, await readId(), hand, true);
      await heading(page, `Streak: ${length}`);
      await button(page, 'Next puzzle').click();
    }
    const third = await readId();
    await page.reload();
    expect([await readId(), await button(page, 'Hint').count()]).toEqual([third, 0]);
    await playPuzzle(page, third, hand, false);
    expect(await page.locator('.share pre').innerText()).toBe(`Squarena Streak: 2 (best 2)\n🟩🟩🟥\n${url}/#/streak`);
    await expectAccessible(page);
    await button(page, 'New Streak').click();
    await heading(page, 'Streak: 0');
    await page.getByText('Your best is 2.').waitFor();
  });
});
