import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { closedAfterTest, scratchFolder } from '@squarena/testing';
import Database from 'libsql';
import { expect, test } from 'vitest';
import { backUp } from '../src/storage/copy.ts';
import { serve, serveApart } from './serve.ts';
import { connectionTo, rawSocket } from './sockets.ts';

const DUEL = { mode: 'duel', adversary: 'four-thirds' };
const CORNER = { number: 2, move: { x: 0, y: 0 } };
const openFile = (folder) => closedAfterTest(new Database(join(folder, 'squarena.db')));
const health = async ({ url }) => (await fetch(`${url}/health`)).status;
const readInfo = async (connection, { gameId }) => (await connection.request('game:events', { gameId, from: 0 })).info;
/** Without asking a server, which would wake the game. */
const storedOutcome = (file, { gameId }) =>
  file.prepare('SELECT outcome FROM games WHERE id = ?').get([gameId]).outcome;

test("another process's lock stops no read, fails the health check, and costs a bot no time", async () => {
  const dataFolder = scratchFolder();
  const server = await serve({ dataFolder, timeBankSeconds: 3 });
  const connection = connectionTo(server.url);
  const [moving, thinking] = [
    await connection.request('game:create', DUEL),
    await connection.request('game:create', DUEL),
  ];
  const file = openFile(dataFolder);
  file.exec('BEGIN IMMEDIATE');
  const move = connection.request('game:move', { ...moving, ...CORNER });
  expect((await connection.request('lobby', {})).live).toHaveLength(2);
  await expect.poll(() => health(server)).toBe(503);
  await delay(2000);
  file.exec('ROLLBACK');
  expect(await move).toMatchObject({ duplicate: false });
  expect(await connection.request('game:move', { ...thinking, ...CORNER })).toMatchObject({ duplicate: false });
  await expect.poll(() => health(server)).toBe(200);
});

test('a server that was frozen charges that time to nobody', async () => {
  const server = await serveApart({ timeBankSeconds: 1.5 });
  const connection = connectionTo(server.url);
  const ticket = await connection.request('game:create', DUEL);
  server.signal('SIGSTOP');
  await delay(2000);
  server.signal('SIGCONT');
  await delay(100);
  expect(await connection.request('game:move', { ...ticket, ...CORNER })).toMatchObject({ duplicate: false });
});

test("after a restart, an orphaned bot's clock runs out though nobody asks about its game", async () => {
  const dataFolder = scratchFolder();
  const server = await serveApart({ dataFolder, timeBankSeconds: 2 });
  const ticket = await connectionTo(server.url).request('game:create', DUEL);
  await server.kill().then(server.restart);
  const file = openFile(dataFolder);
  await expect.poll(() => storedOutcome(file, ticket)).toBe('forfeit');
});

test('a server that restarts often abandons a game, by the time that it was up', async () => {
  const dataFolder = scratchFolder();
  const server = await serveApart({ dataFolder, abandonSeconds: 3 });
  const ticket = await connectionTo(server.url).request('game:create', { ...DUEL, kind: 'person' });
  const file = openFile(dataFolder);
  await server.kill().then(() => delay(3000));
  let lives = 0;
  for (; lives < 8 && storedOutcome(file, ticket) === null; lives++)
    await server
      .restart()
      .then(() => delay(1300))
      .then(server.kill);
  expect([storedOutcome(file, ticket), lives > 1]).toEqual(['abandoned', true]);
});

test('a backup is made while it runs, and old unranked games are deleted only when asked', async () => {
  const [dataFolder, copy] = [scratchFolder(), scratchFolder()];
  const connection = connectionTo((await serve({ dataFolder })).url);
  const start = (request) => connection.request('game:create', request);
  const [ranked, unranked, open] = [
    await start({ mode: 'survival' }),
    await start({ mode: 'survival', practice: true }),
    await start(DUEL),
  ];
  for (const ticket of [ranked, unranked])
    await connection.request('game:move', { ...ticket, number: 2, move: { resign: true } });
  await backUp(dataFolder, copy);
  await expect(backUp(dataFolder, copy)).rejects.toThrow('is there already');

  const restored = connectionTo((await serve({ dataFolder: copy, keepUnrankedDays: 1e-9 })).url);
  await expect.poll(() => readInfo(restored, unranked).catch(({ code }) => code)).toBe('unknown-game');
  for (const ticket of [ranked, open])
    expect(await readInfo(restored, ticket)).toEqual(await readInfo(connection, ticket));
  expect((await readInfo(connection, unranked)).outcome).toBe('resigned');
});

test('metrics count requests by result, and games', async () => {
  const { url } = await serve();
  const socket = await rawSocket(url);
  for (const name of ['game:create', 'game:move', 'made up']) await socket.emitWithAck(name, DUEL);
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  expect(lines).toEqual(
    expect.arrayContaining([
      'squarena_open_games 1',
      'squarena_connections 1',
      'squarena_healthy 1',
      'squarena_requests_total{request="game:create",code="ok"} 1',
      'squarena_requests_total{request="unknown",code="bad-request"} 1',
    ]),
  );
});
