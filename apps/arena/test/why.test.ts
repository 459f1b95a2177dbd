import { restOfGridGame } from '@squarena/core';
import { adviseTurn, afterMove, findReason, findWorry, nameList, playLine } from '@squarena/grid';
import { describeInBrowser } from '@squarena/testing/browser';
import { expect, test } from 'vitest';
import { encodeLine } from '../src/analysis/line-code.ts';
import { nameCell } from '../src/board/cells.ts';
import { awaitTurn, bestPosition, HANDS, listSafe, playToTheEnd } from './grid.ts';
import { button, expectAccessible, PHONE, photograph, pixelOf } from './page.ts';
import { serveArena } from './serve.ts';

const { url } = await serveArena();

const FORK_GAME = {
  container: 9,
  sides: [2, 3, 4],
  squares: [
    { x: 0, y: 1, side: 3 },
    { x: 7, y: 2, side: 2 },
    { x: 3, y: 0, side: 2 },
  ],
  budget: 43,
};
const FORK = playLine(FORK_GAME, [])[0];

const address = (page, state) => `${url}/#/${page}/${encodeLine(state)}`;
const heading = (page, name) => page.getByRole('heading', { name }).waitFor();
const countMainButtons = (page) => page.locator('main .primary').count();
const middle = ({ x, y }) => ({ x: x + 0.5, y: y + 0.5 });

describeInBrowser('the reasons of the grid game', (open) => {
  test.each([
    ['a desktop', {}, HANDS.mouse],
    ['a phone', PHONE, HANDS.touch],
  ])('on %s: lose, read why, analyse, share the link, and win from it in another browser', async (_, device, hand) => {
    const page = await open(`${url}/#/level/first-4`, device);
    const { state } = await awaitTurn(page);
    const { winning, losing } = adviseTurn(state);
    const { side } = state.offer;
    const { list } = findReason(afterMove(restOfGridGame({ ...state, offer: null }), { ...losing[0], side }));
    await playToTheEnd(page, hand, (now) => (now.squares.length === state.given ? losing[0] : bestPosition(now)));
    await page.getByText(`Your first mistake was move 1, the ${side} on ${nameCell(losing[0])}.`).waitFor();
    await page.getByText(`The adversary can afford ${nameList(list)}, and you left`).waitFor();
    await page.getByText('At move 1').waitFor();
    expect(await page.locator('main').innerText()).not.toContain('could have won');
    expect(await page.locator('main .primary').allInnerTexts()).toEqual(['Try again from here']);
    await expectAccessible(page);
    await button(page, 'Show the answer').click();
    await page.getByText(`there is room for ${nameList(list)}.`).waitFor();

    await page.getByRole('link', { name: 'Analyse' }).click();
    await page
      .getByText(`The ${side} wins in ${winning.length} of its ${winning.length + losing.length} places.`)
      .waitFor();
    const colourAt = await photograph(page);
    expect([...winning, ...losing].map((at) => colourAt(middle(at)))).toEqual([
      ...winning.map(() => 'safe'),
      ...losing.map(() => 'danger'),
    ]);
    await expectAccessible(page);
    await hand(page, losing[0], state);
    await button(page, 'Why?').click();
    await page.getByText(`The adversary can afford ${nameList(list)}, and there is`).waitFor();
    await button(page, 'Step back').click();
    await page.reload();
    await page.getByText(`The ${side} wins in`).waitFor();
    const link = await page.getByLabel('Link to this position').inputValue();

    const friend = await open(link, device);
    await heading(friend, 'The placer can win from here. Can you?');
    await expectAccessible(friend);
    await button(friend, 'Play as the placer').click();
    expect(restOfGridGame((await awaitTurn(friend)).state)).toEqual(restOfGridGame(state));
    await playToTheEnd(friend, hand);
    await heading(friend, 'You win!');
    expect(await countMainButtons(friend)).toBe(1);
  });

  test('at a fork any reply can be tried, and each gets its own reason', async () => {
    const page = await open(address('analysis', FORK));
    const { offer: side } = findReason(FORK_GAME);
    await button(page, 'Why?').click();
    await page.getByText(`The adversary can send a ${side}, and every place for it loses.`).waitFor();
    const offered = playLine(FORK_GAME, [], side)[1];
    const { losing } = adviseTurn(offered);
    for (const at of [losing[0], losing.at(-1)]) {
      await HANDS.keyboard(page, at, offered);
      const { list } = findReason(afterMove(FORK_GAME, { ...at, side }));
      await page.getByText(`With the ${side} on ${nameCell(at)}: The adversary can afford ${nameList(list)}`).waitFor();
      await button(page, 'Try another place').click();
    }
  });

  test("the adversary's seat is shown the reply that held, and then the side that wins", async () => {
    const page = await open(`${url}/#/level/first-6`);
    for (let { state } = await awaitTurn(page); !state.end; { state } = await awaitTurn(page)) {
      await button(page, /^Offer 1,/).click();
      await page.getByText(`Move ${state.squares.length + 1} `).waitFor({ state: 'detached' });
    }
    await page.getByText('Your first mistake was move 1, sending a 1.').waitFor();
    await page.getByText(/With that square on \w\d, the placer can hold out, whatever you send next/).waitFor();
    await button(page, 'Show the answer').click();
    await page.getByText('You could have won by sending a 3.').waitFor();
    await page.getByText('You can afford two 3s, and there is room for only one.').waitFor();
  });

  test('a hint names a list, a sketch tries it and makes no move, and the second step gives the place', async () => {
    const page = await open(`${url}/#/level/first-4`);
    const { state } = await awaitTurn(page);
    const list = findWorry(state);
    await button(page, 'Hint').click();
    await button(page, 'Help me').click();
    await page.getByText(`The purse can still buy ${nameList(list)}. Keep room for that.`).waitFor();
    expect((await photograph(page))(middle(listSafe(state)[0]))).not.toBe('safe');

    await button(page, `Sketch ${nameList(list)}`).click();
    await HANDS.keyboard(page, adviseTurn(state).losing[0], state);
    const stuck = page.getByText('No room is left for');
    while (!(await stuck.isVisible())) await page.keyboard.press('Enter');
    await expectAccessible(page);
    await button(page, 'Stop sketching').click();
    expect((await awaitTurn(page)).state).toEqual(state);
    await button(page, 'Show the move').click();
    await page.getByText(`on a green dot, such as ${nameCell(listSafe(state)[0])}`).waitFor();
  });

  test('on a phone, one tap places the square where it is first held, and a whole sketch can be played', async () => {
    const page = await open(`${url}/#/level/first-1`, PHONE);
    await awaitTurn(page);
    await page.touchscreen.tap(...(await pixelOf(page, { x: 3, y: 1 })));
    await page.getByText(/Move 2 .*Place this/).waitFor();
    await button(page, 'Sketch a 2').tap();
    for (const x of [1, 3]) await page.touchscreen.tap(...(await pixelOf(page, { x, y: 3 })));
    await page.getByText('They all fit', { exact: true }).waitFor();
    await button(page, 'Place the 2 on a3').tap();
    await page.getByText(/Move 3 .*Place this/).waitFor();
    expect((await awaitTurn(page)).state.squares.slice(1)).toMatchObject([
      { x: 2, y: 0 },
      { x: 0, y: 2 },
    ]);
  });

  test('the editor makes a position, which a friend can be challenged to', async () => {
    const page = await open(`${url}/#/analysis`);
    await button(page, 'Edit the position').click();
    await page.getByLabel('Board’s side').fill('5');
    await page.getByLabel('Purse').fill('9');
    await page.getByLabel('Sides that').fill('2, x');
    await page.getByRole('alert').getByText('whole numbers').waitFor();
    await page.getByLabel('Sides that').fill('3, 2');
    for (const point of [1, 3, 1].map((at) => ({ x: at, y: at })))
      await page.mouse.click(...(await pixelOf(page, point)));
    await expectAccessible(page);
    await button(page, 'Analyse it').click();
    await page.getByText('It must send a 3.').waitFor();
    await page.getByRole('link', { name: 'Play from here' }).click();
    await button(page, 'Face them as the adversary').click();
    const friend = await open(await page.getByLabel('Send this link to your opponent').inputValue());
    await button(friend, 'Join the game').click();
    await button(page, /^Offer 3/).click();
    await heading(friend, 'The adversary wins');
    expect((await awaitTurn(friend)).state.squares).toMatchObject([{ x: 2, y: 2, side: 2 }]);
    await friend.getByText('this game was lost from the start').waitFor();
  });

  test('the analysis board takes keys, follows its address, and keeps the offer through the editor', async () => {
    const start = address('analysis', playLine({ container: 5, sides: [2, 3], budget: 17 }, [])[0]);
    const page = await open(start);
    await page.getByText('Whatever is sent').waitFor();
    for (const key of ['2', 'Enter', '3', '[', '[']) await page.keyboard.press(key, { delay: 50 });
    await page.getByText(/The 2 wins in/).waitFor();
    const listMoves = () => page.getByRole('list', { name: 'Moves' }).getByRole('button').allInnerTexts();
    await button(page, 'Edit the position').click();
    await button(page, 'Analyse it').click();
    await expect.poll(listMoves).toEqual(['Start', 'Send 2', 'a1', 'Send 3']);
    await button(page, 'Edit the position').click();
    await page.getByLabel('Purse').fill('0');
    await page.keyboard.press('Tab');
    await page.waitForURL(address('analysis', playLine({ container: 5, sides: [2, 3], budget: 4 }, [], 2)[1]));
    await page.reload();
    await page.getByText('Every place for the 2 wins.').waitFor();
    await page.goto(start);
    await expect.poll(listMoves).toEqual(['Start']);
  });

  test('the adversary cannot take back a square that was on offer from the start, and is not blamed for it', async () => {
    const page = await open(address('position', playLine({ container: 5, sides: [2, 3], budget: 18 }, [], 2)[1]));
    await button(page, 'Play as the adversary').click();
    await awaitTurn(page);
    expect(await button(page, 'Undo').getAttribute('aria-disabled')).toBe('true');
    await button(page, 'Resign').click();
    await button(page, 'Give up').click();
    await page.getByText('this game was lost from the start').waitFor();
  });

  test('a link that is damaged or too hard says so, and the page stays alive while the solver works', async () => {
    const page = await open(address('position', FORK).slice(0, -4));
    await page.getByRole('alert').getByText('This link is damaged or cut short').waitFor();
    await page.goto(address('position', playLine({ container: 30, sides: [2, 3, 7], budget: 800 }, [])[0]));
    await button(page, 'Mute').click();
    expect(await page.getByText('Solving it…').isVisible()).toBe(true);
    await page.getByRole('alert').getByText('too hard to solve').waitFor();
    expect(await button(page, /^Play as/).count()).toBe(0);
  });
});
