import { connect } from '@squarena/client';
import { listGridPositions } from '@squarena/core';
import { CHAPTERS, LEVELS, numberLevel, today } from '@squarena/levels';
import { closedAfterTest } from '@squarena/testing';
import { describeInBrowser } from '@squarena/testing/browser';
import { expect, test } from 'vitest';
import { nameCell } from '../src/board/cells.ts';
import { awaitTurn, bestPosition, HANDS, listSafe, playMove, playToTheEnd } from './grid.ts';
import { button, expectAccessible, PHONE, photograph, pixelOf } from './page.ts';
import { serveArena } from './serve.ts';

const findUnsafe = (state) => {
  const safe = listSafe(state).map(nameCell);
  return listGridPositions(state, state.offer.side).find((position) => !safe.includes(nameCell(position)));
};
const heading = (page, name) => page.getByRole('heading', { name }).waitFor();

const { url } = await serveArena();

describeInBrowser('the grid game in the arena', (open) => {
  test.each(CHAPTERS.map(({ id }, at) => [id, ['mouse', 'touch', 'keyboard'][at % 3]]))(
    'a level of the chapter %s is won by %s',
    async (chapter, hand) => {
      const level = LEVELS.find((one) => one.chapter === chapter);
      const page = await open(
        `${url}/#/levels`,
        hand === 'touch' ? PHONE : { colorScheme: hand === 'mouse' ? 'light' : 'dark' },
      );
      const tile = page.getByRole('link', { name: new RegExp(`^Level ${numberLevel(level)} `) });
      await tile.click();
      await awaitTurn(page);
      await expectAccessible(page);
      await playToTheEnd(page, HANDS[hand]);
      await heading(page, 'You win!');
      await expectAccessible(page);
      await page.goto(`${url}/#/levels`);
      await tile.getByRole('img', { name: `${level.awards.length} of ${level.awards.length} star` }).waitFor();
    },
  );

  test('a player loses on purpose, is shown the mistake, tries again from there and wins, all by cell names', async () => {
    const page = await open(`${url}/#/level/deep-1`);
    let blunder = null;
    await playToTheEnd(page, HANDS.names, (state) => {
      const at = !blunder && state.squares.length > state.given && findUnsafe(state);
      if (at) blunder = { at, state };
      return at || bestPosition(state);
    });
    const { at, state } = blunder;
    const move = state.squares.length - state.given + 1;
    await page.getByText('square fits nowhere').waitFor();
    await page.getByText(`Your first mistake was move ${move}, the ${state.offer.side} on ${nameCell(at)}.`).waitFor();
    await page.getByText(`At move ${move}`).waitFor();
    const cells = listGridPositions({ ...state, squares: [] }, 1);
    const listCells = (colourAt, pattern) =>
      cells.filter(({ x, y }) => pattern.test(colourAt({ x: x + 0.5, y: y + 0.5 })));
    // A clash is a dark red, which no tile has.
    const listClashes = async () => listCells(await photograph(page), /^#[ab].[2-4].[1-4].$/);
    expect(await listClashes()).not.toEqual([]);
    await button(page, 'Show the answer').click();
    await page.getByText(`You could have won with ${nameCell(listSafe(state)[0])}`).waitFor();
    expect(await listClashes()).toEqual([]);
    expect(
      listCells(await photograph(page), /safe/)
        .map(nameCell)
        .sort(),
    ).toEqual(listSafe(state).map(nameCell).sort());
    await expectAccessible(page);
    await page.getByRole('slider').press('End');
    await page.getByText('The end', { exact: true }).waitFor();
    expect(await listClashes()).not.toEqual([]);

    await button(page, 'Try again from here').click();
    await heading(page, /practice/);
    expect((await awaitTurn(page)).state).toEqual(state);
    await playToTheEnd(page, HANDS.names);
    await page.getByText('Win it without help on another day for a star').waitFor();
  });

  test('home leads to the next level, and back into a game that was left', async () => {
    const page = await open(url);
    await expectAccessible(page);
    await button(page, 'Play now').click();
    await page.getByText(LEVELS[0].lesson).waitFor();
    await playToTheEnd(page, HANDS.mouse);
    await button(page, 'Next level').click();
    await heading(page, 'Level 2');
    await playMove(page, await awaitTurn(page), HANDS.mouse);
    const game = page.url();
    for (const way of [page.getByRole('link', { name: 'Level 2' }), button(page, 'Play now')]) {
      await page.getByRole('link', { name: 'Squarena' }).click();
      await way.click();
      await page.waitForURL(game);
    }
  });

  test('a double click places one square, a drag moves the square, and resigning asks first', async () => {
    const page = await open(`${url}/#/level/board-3`);
    const { state } = await awaitTurn(page);
    const corner = await pixelOf(page, { x: 0.5, y: 0.5 });
    await page.mouse.click(...corner);
    await page.getByText(/Move 2 .*Place this/).waitFor();
    // The second click of a slow double click, which comes after the adversary's answer.
    const [first, second] = [1, 2].map(() => () => page.mouse.click(corner[0] + 300, corner[1]));
    await first();
    await second();
    await page.mouse.move(...corner);
    await page.mouse.down();
    await page.mouse.move(...(await pixelOf(page, { x: 0.5, y: state.size.width - 0.5 })), {
      steps: 3,
    });
    await page.getByText(/Move 3 .*Place this/).waitFor();
    await page.mouse.up();
    await page.getByText(/Move 4 /).waitFor();
    const { squares } = (await awaitTurn(page)).state;
    expect([squares.length, squares[2].x, squares[2].y + squares[2].side]).toEqual([3, 0, state.size.width]);

    await button(page, 'Resign').click();
    await expectAccessible(page);
    await button(page, 'Keep playing').click();
    expect((await awaitTurn(page)).state.end).toBe(null);
    await button(page, 'Resign').click();
    await button(page, 'Give up').click();
    await page.getByText('You gave up').waitFor();
  });

  test('a hint and an undo make a game practice, in either seat', async () => {
    const page = await open(`${url}/#/level/endgame-1`);
    const start = await awaitTurn(page);
    await page.mouse.move(...(await pixelOf(page, { x: 3, y: 1 })));
    await page.keyboard.press('h');
    await page.getByText('the level’s star waits until tomorrow').waitFor();
    await button(page, 'Help me').press('Enter');
    await button(page, 'Show the move').waitFor();
    await page.keyboard.press('h');
    await page.getByText(`on a green dot, such as ${nameCell(listSafe(start.state)[0])}`).waitFor();
    await heading(page, /practice/);
    // The mouse rests elsewhere, and its click takes the square where the hint has put it.
    await page.mouse.down();
    await page.mouse.up();
    await page.getByText(/Move 2 .*Place this/).waitFor();
    expect((await awaitTurn(page)).state.squares.at(-1)).toMatchObject(listSafe(start.state)[0]);
    await page.mouse.move(0, 0);
    await page.keyboard.press('u');
    await page.getByText(/Move 1 .*Place this/).waitFor();

    await page.goto(`${url}/#/level/adversary-5`);
    await page.getByText('Choose the next').waitFor();
    await playMove(page, await awaitTurn(page), HANDS.mouse);
    await awaitTurn(page);
    await button(page, 'Undo').click();
    await button(page, 'Help me').click();
    await page.getByText(/Move 1 .*Choose the next/).waitFor();
    await heading(page, /practice/);
  });

  test('the daily board counts one try, and gives a text to share, a streak and everyone’s results', async () => {
    await closedAfterTest(connect(url)).play({ mode: 'daily' }, () => null);
    const page = await open(`${url}/#/daily`);
    await button(page, 'Play today’s board').click();
    await awaitTurn(page);
    await button(page, 'Hint').click();
    await page.getByText('no longer counts').waitFor();
    await button(page, 'Keep playing').click();
    const { state, info } = await playToTheEnd(page, HANDS.mouse);
    expect(info.board).toBe(`daily/${today()}`);
    expect(await page.locator('.share pre').innerText()).toMatch(
      new RegExp(`^Squarena daily \\d+ ★★★\n(🟩){10} ${state.budget}/${state.budget}\nhttp\\S+/#/daily$`),
    );
    await button(page, 'Play again').click();
    await heading(page, /practice/);
    await playToTheEnd(page, HANDS.mouse);
    await page.getByRole('link', { name: 'Daily', exact: true }).click();
    await page.getByText('Your streak is 1 day').waitFor();
    await page.getByText('Everyone’s results, of 2 games').waitFor();
    await expectAccessible(page);
    await page.goto(`${url}/#/leaderboards/daily%2F${today()}`);
    expect(await page.locator('tr.mine .number').first().innerText()).toBe(String(state.squares.length - state.given));
    await page.goBack();
    await page.locator('.tiles button').first().click();
    expect((await awaitTurn(page)).info).toMatchObject({ mode: 'daily', board: null });
  });

  test('two seats: the invitee gives a name, each reads its own ending, and a rematch swaps the seats', async () => {
    const placer = await open(`${url}/#/lobby`);
    await button(placer, 'Invite').click();
    const offerer = await open(await placer.getByLabel('Send this link').inputValue());
    await offerer.getByLabel('Your name').fill('Noor');
    await expectAccessible(offerer);
    await button(offerer, 'Join the game').click();
    await button(offerer, /^Offer 4/).click();
    await placer.getByText('Noor').waitFor();
    await awaitTurn(placer);
    await button(placer, 'Resign').click();
    await button(placer, 'Give up').click();
    await Promise.all([heading(placer, 'The adversary wins'), heading(offerer, 'You win!')]);
    await button(placer, 'Rematch, with seats swapped').click();
    await button(offerer, 'Accept the rematch').click();
    await button(placer, /^Offer 3/).click();
    await offerer.getByText('Place this 3 × 3 square').waitFor();
  });

  test('a name belongs to one browser, until its secret link carries it to another', async () => {
    const [mine, other] = [await open(`${url}/#/player`), await open(`${url}/#/player`)];
    await mine.getByLabel('Your name').fill('Imke');
    await button(mine, 'Show my secret link').click();
    const secret = await mine.getByLabel('Your secret link').inputValue();
    await expectAccessible(mine);
    await other.getByLabel('Your name').fill('IMKE');
    await other.keyboard.press('Tab');
    await other.getByRole('alert').getByText('belongs to another key').waitFor();
    await other.goto(secret.slice(0, -'abc/Imke'.length));
    await other.getByRole('alert').getByText('This link is not whole').waitFor();
    await other.goto(secret);
    await button(other, 'Use this name here').click();
    await other.goto(`${url}/#/level/first-1`);
    expect((await awaitTurn(other)).info.placer).toEqual({ name: 'Imke', kind: 'person' });
  });

  test('sounds are made unless muted, and confetti falls unless motion is reduced', async () => {
    const page = await open(url, { reducedMotion: 'no-preference' });
    await page.evaluate(() => {
      window.notes = 0;
      OscillatorNode.prototype.start = OscillatorNode.prototype.stop = () => window.notes++;
    });
    const winAndCount = async (start) => {
      await button(page, start).click();
      await page.getByText('Place this').waitFor();
      await playToTheEnd(page, HANDS.keyboard);
      return [await page.evaluate(() => window.notes), await page.locator('.confetti').isVisible()];
    };
    const [notes, isFalling] = await winAndCount('Play now');
    expect([notes > 0, isFalling]).toEqual([true, true]);
    await button(page, 'Mute').click();
    await page.emulateMedia({ reducedMotion: 'reduce' });
    expect(await winAndCount('Next level')).toEqual([notes, false]);
  });

  test.each([
    [700, 500],
    [390, 664],
  ])('at %d × %d, boards and their controls are in view', async (width, height) => {
    const page = await open(url, { viewport: { width, height } });
    const expectInView = async (...locators) => {
      for (const locator of locators) {
        const box = await locator.boundingBox();
        expect([box.x + box.width <= width, box.y + box.height <= height], String(locator)).toEqual([true, true]);
      }
    };
    await page.goto(`${url}/#/level/board-3`);
    await expectInView(button(page, 'Place'), page.locator('.board'), page.locator('.threat'));
    await page.goto(`${url}/#/papers`);
    await button(page, 'The paper’s adversary').click();
    await expectInView(button(page, 'Place'), page.locator('.board'));
    await page.goto(`${url}/#/race`);
    await expectInView(page.locator('.board').nth(1));
  });
});
