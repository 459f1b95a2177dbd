// The arena's board in real Chromium, with 100,000 squares that came from a live stream, beside the release's board.
import { execSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { connect } from '@squarena/client';
import { generateSequence, UNIT_SQUARE } from '@squarena/core';
import { chromium, type Page } from 'playwright-core';
import { Subject } from 'rxjs';
import { startServer } from './command.ts';
import { percentile } from './measure.ts';
import { buildRelease } from './release.ts';
import { judge, printMachine, printTable } from './report.ts';

const SETTLED = 100_000;
const FRAMES = 30;
const ADDED_PER_FRAME = 100;
const ROUNDS = 3;

declare const window: Window & { drawn: number };

interface Result {
  /** Milliseconds of script for each frame. */
  readonly panning: number;
  readonly zooming: number;
  readonly idleFrames: number;
}

const sides = Float64Array.from(
  generateSequence('uniform', { count: SETTLED + FRAMES * ADDED_PER_FRAME, min: 1e-4, max: 0.003 }),
);
const executablePath = process.env.SQUARENA_CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });

/** Counts the frames in which anything was drawn with WebGL. */
function countFrames(): void {
  const { clear } = WebGL2RenderingContext.prototype;
  window.drawn = 0;
  WebGL2RenderingContext.prototype.clear = function (mask: number): void {
    window.drawn++;
    clear.call(this, mask);
  };
}

/** All script of the page is counted: the socket, the panel and the drawing. */
async function measure(page: Page, step: (frame: number) => Promise<unknown>): Promise<{ frames: number; ms: number }> {
  const devTools = await page.context().newCDPSession(page);
  // The thread's own time, since WebGL runs on the same cores and would be counted otherwise.
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  async function snapshot(): Promise<{ frames: number; ms: number }> {
    await page.locator('.board[data-settled="true"]').waitFor({ timeout: 120_000 });
    const { metrics } = await devTools.send('Performance.getMetrics');
    const ms = 1000 * metrics.find(({ name }) => name === 'ScriptDuration')!.value;
    return { frames: await page.evaluate(() => window.drawn), ms };
  }
  const before = await snapshot();
  for (let frame = 0; frame < FRAMES; frame++) {
    await step(frame);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  const after = await snapshot();
  await devTools.detach();
  return { frames: after.frames - before.frames, ms: after.ms - before.ms };
}

async function measureBoard(url: string, name: string): Promise<Result> {
  const feed = new Subject<Float64Array>();
  const answers = connect(url).pack(feed, { algorithm: 'recursive-shelf', container: UNIT_SQUARE, name });
  (async () => {
    for await (const _batch of answers);
  })();
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: 'block' });
  await page.addInitScript(countFrames);
  feed.next(sides.subarray(0, SETTLED));
  await page.goto(`${url}/#/stream/${name}`);
  await page.getByText('100,000 squares drawn').waitFor();

  await page.mouse.move(400, 400);
  await page.mouse.down();
  const panning = await measure(page, (frame) => {
    feed.next(sides.subarray(SETTLED + frame * ADDED_PER_FRAME, SETTLED + (frame + 1) * ADDED_PER_FRAME));
    return page.mouse.move(410 + 3 * frame, 410 + frame);
  });
  await page.mouse.up();
  await page.getByText(`${sides.length.toLocaleString('en')} squares drawn`).waitFor();
  const zooming = await measure(page, () => page.mouse.wheel(0, -40));
  const idle = await measure(page, () => delay(20));
  await page.close();
  feed.complete();
  return { panning: panning.ms / panning.frames, zooming: zooming.ms / zooming.frames, idleFrames: idle.frames };
}

const servers = [await startServer(), await startServer([], join(buildRelease(), 'squarena.js'))];
const [today, released]: [Result[], Result[]] = [[], []];
for (let round = 0; round < ROUNDS; round++) {
  today.push(await measureBoard(servers[0]!.url, `board-${round}`));
  released.push(await measureBoard(servers[1]!.url, `board-${round}`));
}
await browser.close();

function compare(what: string, key: 'panning' | 'zooming'): string[] {
  const [now, before] = [today, released].map((results) =>
    percentile(
      results.map((result) => result[key]),
      0.5,
    ),
  ) as [number, number];
  return [what, now.toFixed(1), (now / before).toFixed(2), '≤ 8, and ≤ 1.1 ×', judge(now <= 8 && now <= 1.1 * before)];
}

const idleFrames = Math.max(...today.map((result) => result.idleFrames));
printMachine();
printTable(
  ['With 100,000 squares on the board', 'Measured', "Times the release's", 'Target', ''],
  [
    compare('panning while squares arrive, ms of script a frame', 'panning'),
    compare('zooming, ms of script a frame', 'zooming'),
    ['idle, frames drawn', idleFrames, '', '0', judge(idleFrames === 0)],
  ],
);
process.exit();
