import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Connection } from '@squarena/client';
import {
  closedAfterTest,
  describeWith,
  describeWithPostgres,
  findOnPath,
  freePort,
  scratchFolder,
} from '@squarena/testing';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, ROOT, refereed, serve, squarena, start } from './squarena.ts';

const DUEL = { mode: 'duel', adversary: 'four-thirds' };
const health = async (url) => (await fetch(`${url}/health`)).status;

/** `squarena serve`, after a shell has run `setUp`. Its log is not read unless a test does. */
async function serveAfter(setUp, data = scratchFolder()) {
  const child = spawn('sh', [
    '-c',
    `${setUp}; exec "$@"`,
    'sh',
    process.execPath,
    BIN,
    'serve',
    '--port',
    '0',
    '--address-limits',
    '100',
    '--data',
    data,
  ]);
  onTestFinished(() => child.kill('SIGKILL'));
  const url = /http:\S+/.exec(await once(child.stdout, 'data'))[0];
  const stop = async () => (await Promise.all([once(child, 'exit'), child.kill('SIGTERM')]))[0];
  return { child, url, stop, connection: closedAfterTest(new Connection(url)) };
}

function collect(stream) {
  const chunks = [];
  stream.on('data', (chunk) => chunks.push(chunk));
  return () => chunks.join('');
}

test.for([
  ['on a full disk', 'exec 2>/dev/full', 2],
  // That is more than a pipe holds.
  ['that nobody reads', 'true', 25],
])('a log %s stops neither games, nor the health check, nor SIGTERM', async ([, setUp, rounds], { skip }) => {
  skip(!existsSync('/dev/full'));
  const { url, connection, stop } = await serveAfter(setUp);
  for (let round = 0; round < rounds; round++)
    await Promise.all(Array.from({ length: 200 }, () => connection.request('game:create', DUEL)));
  expect([await health(url), await stop()]).toEqual([200, [0, null]]);
});

test('a database that cannot grow fails the health check, is named in the log, and still stops cleanly', async () => {
  const { child, url, connection, stop } = await serveAfter('ulimit -f 1500');
  const log = collect(child.stderr);
  await connection.request('lobby', {});
  let error = null;
  while (!error)
    error = await connection.send('game:create', DUEL).then(
      () => null,
      (refusal) => refusal,
    );
  expect([error.code, await health(url), await stop()]).toEqual(['internal-error', 503, [0, null]]);
  const messages = log()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).msg);
  expect(messages.filter((message) => message.startsWith('the database failed'))[0]).toMatch(/disk/);
});

test('a corrupt table fails the health check', async () => {
  const data = scratchFolder();
  const first = await serveAfter('true', data);
  await first.connection.request('game:create', DUEL);
  await first.stop();
  const path = join(data, 'squarena.db');
  const file = openSync(path, 'r+');
  const pageOfEvents = Math.floor(readFileSync(path).indexOf('{"type":"start"') / 4096);
  writeSync(file, Buffer.alloc(4096, 0xff), 0, 4096, 4096 * pageOfEvents);
  closeSync(file);
  const { url, stop } = await serveAfter('true', data);
  expect([await health(url), await stop()]).toEqual([503, [0, null]]);
});

test.each([
  [
    'serve --port 0 --database postgres://ann:hunter2@127.0.0.1:PORT/games',
    'cannot keep games in PostgreSQL at 127.0.0.1:PORT/games: connection refused',
  ],
  ['serve --database mysql://hunter2', '--database: expected an address'],
  ['serve --keep-unranked 0', '--keep-unranked: expected a number above 0'],
  ['backup FOLDER/copy --data FOLDER', 'there is no squarena.db in FOLDER'],
  ['migrate --data FOLDER --database postgres://ann:hunter2@127.0.0.1:PORT/games', 'there is no squarena.db in FOLDER'],
])('%s gets one clear line, with no password', async (args, message) => {
  const [port, folder] = [await freePort(), scratchFolder()];
  const fill = (text) => text.replaceAll('PORT', port).replaceAll('FOLDER', folder);
  const { status, stderr } = squarena(fill(args));
  expect([status, stderr]).toEqual([2, expect.stringContaining(fill(message))]);
  expect(stderr).not.toMatch(/hunter2|\n./);
});

describeWithPostgres('the built command on PostgreSQL', (postgres) => {
  test('migrates a folder, and then serves its games and new ones', async () => {
    const [data, database] = [scratchFolder(), await postgres.createDatabase()];
    const duel = (url) =>
      refereed(squarena(`duel --algo greedy --adversary four-thirds --server ${url} --format json`));
    const before = await serveAfter(':', data);
    duel(before.url);
    await before.stop();
    expect(squarena(['migrate', '--data', data, '--database', database]).status).toBe(0);

    const after = start(['serve', '--port', '0', '--database', database]);
    const url = /http:\S+/.exec(await after.nextLine())[0];
    duel(url);
    expect((await closedAfterTest(new Connection(url)).request('lobby', {})).finished).toHaveLength(2);
    after.child.kill('SIGTERM');
    expect((await after.ended).status).toBe(0);
  });
});

const nginx = findOnPath(['nginx']) ?? ['/usr/sbin/nginx'].find(existsSync);
describeWith(nginx, 'nginx was not found. Install it with `sudo apt-get install nginx-light`.', 'behind nginx', () => {
  test('the configuration in the docs carries a game, and hides the metrics', async () => {
    const [{ url }, port, folder] = [await serve('--trust-proxy'), await freePort(), scratchFolder()];
    const site = /```nginx\n(.*?)```/s
      .exec(readFileSync(join(ROOT, 'docs/going-public.md'), 'utf8'))[1]
      .replace('listen 443 ssl', `listen 127.0.0.1:${port}`)
      .replace(/ *ssl_.*\n/g, '')
      .replace('127.0.0.1:3000', new URL(url).host);
    const paths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
      .map((name) => `${name}_temp_path ${folder};`)
      .join('');
    writeFileSync(
      join(folder, 'conf'),
      `daemon off; master_process off; pid ${folder}/pid; events {} http { access_log off; ${paths} ${site} }`,
    );
    const proxy = spawn(nginx, ['-c', join(folder, 'conf'), '-e', 'stderr'], { stdio: 'inherit' });
    onTestFinished(() => proxy.kill('SIGKILL'));
    const outside = `http://127.0.0.1:${port}`;
    await expect.poll(() => health(outside)).toBe(200);
    expect(refereed(squarena(`duel --algo greedy --adversary proven --server ${outside} --format json`)).outcome).toBe(
      'finished',
    );
    expect((await fetch(`${outside}/metrics`)).status).toBe(404);
  });
});
