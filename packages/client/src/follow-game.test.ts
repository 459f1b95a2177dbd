import { createServer } from 'node:http';
import { closedAfterTest, listen } from '@squarena/testing';
import { Server } from 'socket.io';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Connection } from './connection.ts';
import { followGame } from './follow-game.ts';

const START = { type: 'start', game: 'growth', container: 'dynamic' };
const turn = (index) => [
  { type: 'square', index, side: 1 },
  { type: 'placed', square: { index, x: index, y: 0, side: 1 } },
];
const LOG = [START, ...[0, 1, 2].flatMap(turn), { type: 'end', outcome: 'finished', reason: 'enough' }];

/** A server with one game, whose log grows and whose updates are sent only as a test says. */
async function startScriptedServer() {
  const http = createServer();
  const io = new Server(http);
  const game = { length: 1, requests: [] };
  io.on('connection', (socket) =>
    socket.onAny((name, { from = 0 }, answer) => {
      game.requests.push(`${name} ${from}`);
      const events = LOG.slice(from, Math.min(game.length, from + 2));
      answer({ ok: true, events, more: from + events.length < game.length, info: {}, revision: game.length });
    }),
  );
  const connection = closedAfterTest(new Connection(await listen(http)));
  const push = (from, gameId = 'game') =>
    io.emit('game:update', { gameId, from, events: [LOG[from]], info: {}, revision: from + 1 });
  async function follow() {
    const seen = { events: [], isComplete: false };
    seen.subscription = followGame(connection, 'game').subscribe({
      next: ({ news }) => seen.events.push(...news),
      error: (error) => Object.assign(seen, { error }),
      complete: () => Object.assign(seen, { isComplete: true }),
    });
    await expect.poll(() => seen.events).toEqual(LOG.slice(0, game.length));
    await connection.request('lobby', {});
    return seen;
  }
  return { io, game, connection, push, follow };
}

test('updates in order need no request; repeats, and those of other games, are dropped', async () => {
  const { game, push, follow } = await startScriptedServer();
  const seen = await follow();
  game.requests.length = 0;
  push(5, 'another game');
  for (const from of [1, 1, 2, 3, 2, 4, 5, 6, 7]) push(from);
  await expect.poll(() => seen).toMatchObject({ events: LOG, isComplete: true });
  await expect.poll(() => game.requests).toEqual(['game:unsubscribe 0']);
});

test('a gap is filled from the log, page by page', async () => {
  const { game, push, follow } = await startScriptedServer();
  const seen = await follow();
  game.length = 6;
  for (const from of [5, 4, 6, 7]) push(from);
  await expect.poll(() => seen).toMatchObject({ events: LOG, isComplete: true });
  expect(game.requests).toEqual(expect.arrayContaining(['game:subscribe 3', 'game:subscribe 5']));
});

test('a last update that was lost is found by the next check', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });
  onTestFinished(() => void vi.useRealTimers());
  const { game, follow } = await startScriptedServer();
  const seen = await follow();
  game.length = LOG.length;
  vi.advanceTimersByTime(10_000);
  await expect.poll(() => seen.events, { timeout: 5000 }).toEqual(LOG);
});

test('after a drop it subscribes again from where it was', async () => {
  const { io, game, follow } = await startScriptedServer();
  const seen = await follow();
  game.length = 3;
  io.disconnectSockets(true);
  await expect.poll(() => seen.events, { timeout: 5000 }).toEqual(LOG.slice(0, 3));
});

test('a subscription lasts until its last follower leaves', async () => {
  const { game, connection, follow } = await startScriptedServer();
  const counts = [];
  for (const { subscription } of [await follow(), await follow()]) {
    subscription.unsubscribe();
    await connection.request('lobby', {});
    counts.push(game.requests.filter((name) => name.startsWith('game:unsubscribe')).length);
  }
  expect(counts).toEqual([0, 1]);
});

test('closing the connection fails its followers', async () => {
  const { connection, follow } = await startScriptedServer();
  const seen = await follow();
  connection.close();
  await expect.poll(() => seen.error?.code).toBe('unreachable');
});
