// The arena's board in real Chromium, with 100,000 squares that came from a live stream.
import { execSync } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { connect } from '@squarena/client';
import { generateSequence, UNIT_SQUARE } from '@squarena/core';
import { chromium } from 'playwright-core';
import { Subject } from 'rxjs';
import { startServer } from './command.ts';
import { judge, printMachine, printTable } from './report.ts';

const SETTLED = 100_000;
const FRAMES = 60;
const ADDED_PER_FRAME = 100;

declare const window: Window & { drawn: number };

const { url } = await startServer();
const sides = Float64Array.from(
  generateSequence('uniform', { count: SETTLED + FRAMES * ADDED_PER_FRAME, min: 1e-4, max: 0.003 }),
);
const feed = new Subject<Float64Array>();
const answers = connect(url).pack(feed, { algorithm: 'recursive-shelf', container: UNIT_SQUARE, name: 'board' });
(async () => {
  for await (const _batch of answers);
})();

const executablePath = process.env.SQUARENA_CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
// Counts frames in which anything was drawn with WebGL.
await page.addInitScript(() => {
  const { clear } = WebGL2RenderingContext.prototype;
  window.drawn = 0;
  WebGL2RenderingContext.prototype.clear = function (mask: number): void {
    window.drawn++;
    clear.call(this, mask);
  };
});
const devTools = await page.context().newCDPSession(page);
await devTools.send('Performance.enable');
feed.next(sides.subarray(0, SETTLED));
await page.goto(`${url}/#/stream/board`);
await page.getByText('100,000 squares drawn').waitFor();

const settled = (): Promise<void> => page.locator('.board[data-settled="true"]').waitFor();

async function snapshot(): Promise<{ frames: number; scriptMs: number }> {
  const { metrics } = await devTools.send('Performance.getMetrics');
  return {
    frames: await page.evaluate(() => window.drawn),
    scriptMs: 1000 * metrics.find(({ name }) => name === 'ScriptDuration')!.value,
  };
}

/** All script of the page is counted: the socket, the panel and the drawing. */
async function measure(step: (frame: number) => Promise<unknown>): Promise<{ frames: number; msPerFrame: number }> {
  await settled();
  const before = await snapshot();
  for (let frame = 0; frame < FRAMES; frame++) {
    await step(frame);
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  await settled();
  const after = await snapshot();
  const frames = after.frames - before.frames;
  return { frames, msPerFrame: (after.scriptMs - before.scriptMs) / frames };
}

await page.mouse.move(400, 400);
await page.mouse.down();
const panningAndAdding = await measure((frame) => {
  feed.next(sides.subarray(SETTLED + frame * ADDED_PER_FRAME, SETTLED + (frame + 1) * ADDED_PER_FRAME));
  return page.mouse.move(410 + 3 * frame, 410 + frame);
});
await page.mouse.up();
await page.getByText('106,000 squares drawn').waitFor();
const zooming = await measure(() => page.mouse.wheel(0, -20));
const idle = await measure(() => delay(20));
await browser.close();

printMachine();
printTable(
  ['With 100,000 squares on the board', 'Measured', 'Target', ''],
  [
    [
      'panning while squares arrive, ms of script a frame',
      panningAndAdding.msPerFrame.toFixed(1),
      '≤ 8',
      judge(panningAndAdding.msPerFrame <= 8),
    ],
    ['zooming, ms of script a frame', zooming.msPerFrame.toFixed(1), '', ''],
    ['idle, frames drawn', idle.frames, '0', judge(idle.frames === 0)],
  ],
);
process.exit();
