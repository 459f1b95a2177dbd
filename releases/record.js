// `node releases/record.js CHECKOUT` keeps what a built checkout of a release offers and stores, for tests to hold
// every later version to. It writes releases/COMMIT.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { recordAtlases } from './record-atlases.js';
import { recordBrowser } from './record-browser.js';
import { recordGames } from './record-games.js';
import { describeSurface } from './surface.js';

const root = resolve(process.argv[2]);
const commit = execFileSync('git', ['rev-parse', '--short=7', 'HEAD'], { cwd: root, encoding: 'utf8' }).trim();
const folder = fileURLToPath(new URL(commit, import.meta.url));
const command = join(root, 'apps/cli/dist/squarena.js');
const rootUrl = pathToFileURL(root);
const esbuild = createRequire(join(root, 'apps/cli/'))('esbuild');
const scratch = mkdtempSync(join(tmpdir(), 'squarena-'));
const run = (args) => execFileSync(process.execPath, [command, ...args.split(' ')]);
const keep = (name, content) => writeFileSync(join(folder, name), content);

mkdirSync(folder);
keep('surface.txt', `${(await describeSurface(root)).join('\n')}\n`);
keep('packing.json', run('duel --algo greedy --adversary spoiler --format json'));
keep('report.json', run('bench --algo shelf,dynamic-brick --case equal,four-thirds --runs 3 --format json'));
await keepCheckpoint('reciprocal squares --count 300000 --summary --format json');
await keepClient();
keep('proof.json', run('prove density 0.428'));
keep('atlases.json', JSON.stringify(await recordAtlases(rootUrl)));
await keepPuzzles();
await keepSqlite();
await keepPostgres();
run(`site ${join(scratch, 'site')}`);
keep('browser.json', JSON.stringify(await recordBrowser(join(scratch, 'site'), rootUrl)));
rmSync(scratch, { recursive: true });

async function keepSqlite() {
  keep('games.json', JSON.stringify(await recordGames(command, ['--data', scratch], rootUrl)));
  copyFileSync(join(scratch, 'squarena.db'), join(folder, 'squarena.db'));
}

async function keepPostgres() {
  const { POSTGRES_FOLDER, startPostgres } = await import(`${rootUrl}/packages/testing/src/postgres.js`);
  const postgres = await startPostgres();
  const url = await postgres.createDatabase();
  keep('postgres-games.json', JSON.stringify(await recordGames(command, ['--database', url], rootUrl)));
  // With no commands for psql, so that any client can restore it.
  const dump = execFileSync(join(POSTGRES_FOLDER, 'pg_dump'), ['--no-owner', '--inserts', url], { encoding: 'utf8' });
  keep('postgres.sql', dump.replace(/^(\\|--).*\n/gm, '').replace(/\n{3,}/g, '\n\n'));
  await postgres.close();
}

/** Every level, and the daily boards until they have come in all eight turns and mirror images. */
async function keepPuzzles() {
  const outfile = join(scratch, 'levels.mjs');
  await esbuild.build({
    entryPoints: [join(root, 'packages/levels/src/index.ts')],
    outfile,
    bundle: true,
    format: 'esm',
  });
  const { addDays, FIRST_DAY, findDaily, LEVELS } = await import(pathToFileURL(outfile).href);
  const days = Array.from({ length: 8 * 120 }, (_, number) => addDays(FIRST_DAY, number));
  const levels = LEVELS.map(({ chapter, lesson, grade, ...puzzle }) => puzzle);
  keep('puzzles.json', JSON.stringify({ levels, days: Object.fromEntries(days.map((day) => [day, findDaily(day)])) }));
}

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
  return esbuild.build({
    entryPoints: [join(root, 'apps/cli/src/library/client.ts')],
    outfile: join(folder, 'client.js'),
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['rxjs', 'socket.io-client', 'zod'],
  });
}
