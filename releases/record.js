// `node releases/record.js CHECKOUT` keeps what a built checkout of a release offers and stores, for tests to hold
// every later version to. It writes releases/COMMIT.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { recordGames } from './record-games.js';
import { describeSurface } from './surface.js';

const root = resolve(process.argv[2]);
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
const folder = fileURLToPath(new URL(commit, import.meta.url));
const command = join(root, 'apps/cli/dist/squarena.js');
const run = (args) => execFileSync(process.execPath, [command, ...args.split(' ')]);
const keep = (name, content) => writeFileSync(join(folder, name), content);

mkdirSync(folder);
keep('surface.txt', `${(await describeSurface(root)).join('\n')}\n`);
keep('packing.json', run('duel --algo greedy --adversary spoiler --format json'));
keep('report.json', run('bench --algo shelf,dynamic-brick --case equal,four-thirds --runs 3 --format json'));
await keepCheckpoint('reciprocal squares --count 300000 --summary --format json');
await keepClient();
keep('games.json', JSON.stringify(await recordGames(command, folder, pathToFileURL(root))));

/** A run that was killed on its way, and the result of a whole one. */
async function keepCheckpoint(args) {
  const path = join(folder, 'checkpoint.bin');
  const flags = ['--checkpoint', path, '--checkpoint-seconds', '0.02'];
  const child = spawn(process.execPath, [command, ...args.split(' '), ...flags]);
  while (!(statSync(path, { throwIfNoEntry: false })?.size > 2000)) await delay(1);
  child.kill('SIGKILL');
  await once(child, 'close');
  keep('checkpoint.json', JSON.stringify({ args, result: JSON.parse(run(args)) }));
}

/** The release's own code, with the libraries that it uses left as imports. */
function keepClient() {
  return createRequire(join(root, 'apps/cli/'))('esbuild').build({
    entryPoints: [join(root, 'apps/cli/src/library/client.ts')],
    outfile: join(folder, 'client.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['rxjs', 'socket.io-client', 'zod'],
  });
}
