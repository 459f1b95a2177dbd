// Plays on a release's static site, and keeps what the browser then stores: its games, and the player's progress.
import { execSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';

/** Where each game starts, the button to press there, and how many squares to place with Enter. */
const GAMES = [
  ['', 'Play now', Infinity],
  ['daily', 'Play today’s board', Infinity],
  ['papers', 'Budget 1/4', Infinity],
  ['papers', 'The paper’s adversary', 4],
  ['level/board-3', null, 2],
];

export async function recordBrowser(site, rootUrl) {
  const { chromium } = createRequire(`${rootUrl}/packages/testing/`)('playwright-core');
  const server = createServer(createRequire(`${rootUrl}/apps/cli/`)('sirv')(site)).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  const executablePath = process.env.SQUARENA_CHROMIUM ?? String(execSync('command -v chromium')).trim();
  const browser = await chromium.launch({ executablePath });
  const page = await browser.newPage({ reducedMotion: 'reduce' });

  const games = [];
  for (const [route, button, moves] of GAMES) {
    await page.goto(`${url}/#/${route}`);
    if (button) await page.getByRole('button', { name: button, exact: true }).click();
    const placed = await pressEnter(page, moves);
    const packing = placed < moves ? await exportPacking(page) : undefined;
    games.push({ hash: new URL(page.url()).hash, placed, packing });
  }
  await page.goto(url);
  const stars = await page.getByText(/^\d+ of \d+ stars$/).innerText();
  const [{ localStorage, indexedDB }] = (await page.context().storageState({ indexedDB: true })).origins;
  await browser.close();
  server.close();
  const day = new Date().toISOString().slice(0, 10);
  return { day, stars: Number.parseInt(stars, 10), games, stored: { localStorage, indexedDB } };
}

/** Returns how many squares it placed. It overrules every warning. */
async function pressEnter(page, most) {
  const ending = page.locator('.verdict');
  const anyway = page.getByRole('button', { name: 'Place it anyway' });
  const prompt = (placed) => page.getByText(new RegExp(`Move ${placed + 1} .*Place this`));
  for (let placed = 0; ; placed++) {
    await prompt(placed).or(ending).waitFor();
    if (placed === most || (await ending.isVisible())) return placed;
    await page.keyboard.press('Enter');
    await anyway
      .or(prompt(placed + 1))
      .or(ending)
      .waitFor();
    if (await anyway.isVisible()) await anyway.click();
  }
}

async function exportPacking(page) {
  const button = page.getByRole('button', { name: 'JSON', exact: true });
  if (!(await button.isVisible())) await page.getByText('Link and export').click();
  const [file] = await Promise.all([page.waitForEvent('download'), button.click()]);
  return JSON.parse(readFileSync(await file.path(), 'utf8'));
}
