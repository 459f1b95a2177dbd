// Using the arena's pages, as a person would.
import { readFileSync } from 'node:fs';
import { parseDocument, verifyPacking } from '@squarena/core';
import axe from 'axe-core';
import { expect } from 'vitest';

export const button = (page, name) => page.getByRole('button', { name, exact: true });

/** The pixel at which the board shows a point of the world, once its camera has come to rest. */
export async function pixelOf(page, { x, y }) {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve))));
  const board = page.locator('.board[data-settled="true"]').first();
  const { left, bottom, span } = JSON.parse(await board.getAttribute('data-view'));
  const box = await board.boundingBox();
  return [box.x + ((x - left) / span) * box.width, box.y + (1 - (y - bottom) / span) * box.height];
}

export async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** The packing on the page, as its JSON export has it, once the referee has passed it. */
export async function exported(page) {
  const packing = parseDocument(String(await download(page, 'JSON')));
  expect(verifyPacking(packing)).toMatchObject({ legal: true });
  return packing;
}

export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await file.path());
}

/** Waits until square `index` is this page's to place, and says whether it came, or the end instead. */
export async function isOffered(page, index) {
  const ending = page.locator('.verdict');
  await page
    .getByText(new RegExp(`Move ${index + 1} .*Place this`))
    .or(ending)
    .waitFor();
  return (await ending.count()) === 0;
}

/** It overrules every warning. */
export async function pressEnterToTheEnd(page, first = 0) {
  for (let index = first; await isOffered(page, index); index++) {
    await page.keyboard.press('Enter');
    const anyway = button(page, 'Place it anyway');
    await anyway
      .or(page.getByText(`Move ${index + 2} `))
      .or(page.locator('.verdict'))
      .first()
      .waitFor();
    if (await anyway.isVisible()) await anyway.click();
  }
}

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
