// Playing the grid game in a page, with the solver's help.
import { Connection, followGame } from '@squarena/client';
import { documentOfGame, restOfGridGame, verifyPacking } from '@squarena/core';
import { choosePerfectPosition, choosePerfectSide, GridSolver } from '@squarena/grid';
import { closedAfterTest } from '@squarena/testing';
import { filter, firstValueFrom } from 'rxjs';
import { expect } from 'vitest';
import { nameCell } from '../src/board/cells.ts';
import { ARROWS, Snapper } from '../src/board/snap.ts';
import { button, pixelOf } from './page.ts';

/** The page's game as its server has it, once the page has the turn or the game is over. */
export async function awaitTurn(page) {
  await page
    .getByText(/Place this|Choose the next/)
    .or(page.locator('.verdict'))
    .waitFor();
  const { origin, hash } = new URL(page.url());
  const isPlayers = ({ state, info }) => state.end || info[state.offer ? 'placer' : 'offerer'].kind !== 'built-in';
  const view = await firstValueFrom(
    followGame(closedAfterTest(new Connection(origin)), hash.split('/').at(-1)).pipe(filter(isPlayers)),
  );
  const { state } = view;
  expect(verifyPacking(documentOfGame(state)).legal).toBe(true);
  const shown = state.end
    ? page.locator('.verdict')
    : page.getByText(new RegExp(`Move ${state.squares.length - state.given + 1} .*(Place this|Choose the next)`));
  await shown.waitFor();
  return view;
}

const middleOf = (page, { x, y }, { offer }) => pixelOf(page, { x: x + offer.side / 2, y: y + offer.side / 2 });

/** Ways to put the square on offer at a position. */
export const HANDS = {
  mouse: async (page, to, state) => page.mouse.click(...(await middleOf(page, to, state))),
  async touch(page, to, state) {
    const { side } = state.offer;
    const first = new Snapper(state, side, true).first();
    // A tap on the square would place it, so from close by it is dragged.
    if (Math.max(Math.abs(to.x - first.x), Math.abs(to.y - first.y)) > side / 2)
      await page.touchscreen.tap(...(await middleOf(page, to, state)));
    else if (nameCell(to) !== nameCell(first))
      await dragFinger(page, await middleOf(page, first, state), await middleOf(page, to, state));
    await page.getByText(`Held on ${nameCell(to)}.`).waitFor();
    await page.touchscreen.tap(...(await middleOf(page, to, state)));
  },
  async keyboard(page, to, state) {
    for (const key of findKeys(new Snapper(state, state.offer.side, true), to)) await page.keyboard.press(key);
    await page.getByText(`Held on ${nameCell(to)}.`).waitFor();
    await page.keyboard.press('Enter');
  },
  async names(page, to) {
    if (!(await page.getByLabel('Bottom left cell').isVisible()))
      await page.getByText('play by cell names').press('Enter');
    await page.getByLabel('Bottom left cell').fill(nameCell(to).toUpperCase());
    await page.keyboard.press('Enter');
  },
};

async function dragFinger(page, from, to) {
  const devTools = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    devTools.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });
  await touch('touchStart', from);
  await touch('touchMove', to);
  await touch('touchEnd');
  await devTools.detach();
}

function findKeys(snapper, to) {
  const routes = new Map([[nameCell(snapper.first()), { from: snapper.first(), keys: [] }]]);
  for (const [name, { from, keys }] of routes) {
    if (name === nameCell(to)) return keys;
    for (const [key, direction] of Object.entries(ARROWS)) {
      const next = snapper.hop(from, ...direction);
      if (next && !routes.has(nameCell(next))) routes.set(nameCell(next), { from: next, keys: [...keys, key] });
    }
  }
  throw new Error(`no arrows lead to ${nameCell(to)}`);
}

export const bestPosition = (state) => choosePerfectPosition(state);

export function listSafe(state) {
  const game = restOfGridGame(state);
  return new GridSolver(game).safePositions(state.offer.side, game.budget);
}

export async function playMove(page, { state }, hand, choose = bestPosition) {
  const move = `Move ${state.squares.length - state.given + 1} `;
  if (state.offer) await hand(page, choose(state), state);
  else
    await button(page, new RegExp(`^Offer ${choosePerfectSide(state, 1)},`))[hand === HANDS.touch ? 'tap' : 'click']();
  await page.locator('.turn').getByText(move).waitFor({ state: 'detached' });
}

export async function playToTheEnd(page, hand, choose) {
  for (;;) {
    const view = await awaitTurn(page);
    if (view.state.end) return view;
    await playMove(page, view, hand, choose);
  }
}
