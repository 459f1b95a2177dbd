// Installs the package outside the checkout, as its users do. `npm run test:package` runs this.

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { exported, pressEnterToTheEnd } from '@squarena/arena/testing';
import { scratchFolder } from '@squarena/testing';
import { describeInBrowser } from '@squarena/testing/browser';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { ROOT, refereed } from './squarena.ts';

const INSTALL_MS = 900_000;
const PROGRAM = `import { createPacker, type Placement } from 'squarena';
import { Atlas, type Slot } from 'squarena/atlas';
import { bench } from 'squarena/bench';
import { connect, type NewGame } from 'squarena/client';
import { packIntoRectangle } from 'squarena/offline';
const placement: Placement | null = createPacker('greedy').offer(0.25);
// @ts-expect-error: the types are real, so a mistake is caught
const game: NewGame = { mode: 'duel' };
const slot: Slot | null = new Atlas({ width: 4, height: 4 }).add(3, 2);
const { rankings } = await bench({ entrants: { low: { priority: (_side, { y }) => -y } }, cases: ['equal'], runs: 2 });
console.log(JSON.stringify([rankings[0]?.places[0]?.entrant, slot?.id, placement?.x, packIntoRectangle([2, 1, 1]).density, typeof connect, game.mode]));`;

function userFolder() {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
  const run = (command, args, input = '') =>
    execFileSync(command, args, { cwd, input, encoding: 'utf8', stdio: 'pipe' });
  const bin = join(cwd, 'node_modules/.bin/squarena');
  return { cwd, run, bin, squarena: (args, input) => ({ stdout: run(bin, args.split(' '), input) }) };
}

const user = userFolder();
beforeAll(() => {
  const [{ filename }] = JSON.parse(user.run('npm', ['pack', ROOT, '--json']));
  user.run('npm', ['install', '--no-audit', `./${filename}`]);
}, INSTALL_MS);

test('pack, bench on worker threads, and HiGHS run', () => {
  expect(refereed(user.squarena('pack --format json', '0.5')).density).toBe(0.25);
  expect(JSON.parse(user.squarena('bench --case equal --runs 2 --format json').stdout).isComplete).toBe(true);
  expect(refereed(user.squarena('consecutive cover 5 --method mip --format json'))).toMatchObject({
    container: { width: 6 },
    optimal: true,
  });
});

test('a module runs, with the library that is installed beside it', () => {
  const source = "import { createAlgorithm } from 'squarena'; export default (box) => createAlgorithm('greedy', box);";
  writeFileSync(join(user.cwd, 'mine.js'), source);
  expect(refereed(user.squarena('pack --algo mine.js --format json', '0.5')).density).toBe(0.25);
});

test('a strict TypeScript program uses all five entries', () => {
  writeFileSync(join(user.cwd, 'program.ts'), PROGRAM);
  user.run(join(ROOT, 'node_modules/.bin/tsc'), [
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2022',
    'program.ts',
  ]);
  expect(JSON.parse(user.run(process.execPath, ['program.js']))).toEqual(['low', 1, 0, 1, 'function', 'duel']);
});

describeInBrowser('the installed server', (open) => {
  test('serves a playable arena', async () => {
    const server = spawn(user.bin, ['serve', '--port', '0', '--data', scratchFolder()]);
    onTestFinished(() => server.kill());
    const page = await open(/http:\S+/.exec(await once(server.stdout, 'data'))[0]);
    await page.getByRole('link', { name: 'The paper’s games' }).click();
    await page.getByRole('button', { name: 'The paper’s adversary' }).click();
    await pressEnterToTheEnd(page);
    expect((await exported(page)).minDensity).toBeLessThan(3 / 7 + 0.001);
  });
});

test('the last commit installs from a git URL', { timeout: INSTALL_MS }, () => {
  const { run, squarena } = userFolder();
  run('npm', ['install', '--no-audit', `git+${pathToFileURL(ROOT)}`]);
  expect(refereed(squarena('worst-case --algo shelf --rounds 2 --format json')).rejected).toHaveLength(1);
});
