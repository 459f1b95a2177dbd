import { LIMITS } from '@squarena/client';
import { verifyPacking } from '@squarena/core';
import { tightestReply } from '@squarena/online';
import { proxyTo, relayTo, scratchFolder } from '@squarena/testing';
import { beforeAll, expect, test } from 'vitest';
import { serve } from './serve.ts';
import { clientOf, connectionTo, rawSocket } from './sockets.ts';

const MATCH = { mode: 'match', game: 'growth', seat: 'offerer', kind: 'person' };
let url = '';
beforeAll(async () => {
  ({ url } = await serve());
});

async function listener(at = url) {
  const socket = await rawSocket(at);
  const updates = [];
  socket.on('game:update', (update) => updates.push(update));
  // An answer comes after all that was pushed before it.
  return { socket, heard: () => socket.emitWithAck('lobby', {}).then(() => updates) };
}

test('a subscriber gets the log from its number on, and then each change until it leaves', async () => {
  const player = connectionTo(url);
  const { gameId, token, invitation } = await player.request('game:create', MATCH);
  await player.request('game:move', { gameId, token, number: 1, move: { side: 2 } });
  const [{ socket, heard }, bystander] = [await listener(), await listener()];
  expect(await socket.emitWithAck('game:subscribe', { gameId, from: 1 })).toMatchObject({
    events: [{ type: 'square', side: 2 }],
    revision: 2,
  });
  await player.request('game:join', { gameId, token: invitation, name: 'guest' });
  await player.request('game:move', { gameId, token: invitation, number: 2, move: { x: 0, y: 0 } });
  await socket.emitWithAck('game:unsubscribe', { gameId });
  await player.request('game:move', { gameId, token, number: 3, move: { stop: true } });
  expect(await heard()).toMatchObject([
    { gameId, from: 2, revision: 3, events: [], info: { placer: { name: 'guest' } } },
    { gameId, from: 2, revision: 4, events: [{ type: 'placed' }] },
  ]);
  expect(await bystander.heard()).toEqual([]);
});

test('subscriptions are limited, and a game that is over or unknown takes none', async () => {
  const { socket } = await listener();
  const subscribe = async (gameId) => (await socket.emitWithAck('game:subscribe', { gameId, from: 0 })).code;
  const tickets = [];
  for (let count = 0; count <= LIMITS.subscriptions; count++)
    tickets.push(await socket.emitWithAck('game:create', MATCH));
  expect(await subscribe('none')).toBe('unknown-game');
  const codes = [];
  for (const { gameId } of tickets) codes.push(await subscribe(gameId));
  expect(codes.slice(-2)).toEqual([undefined, 'too-many-subscriptions']);
  await socket.emitWithAck('game:move', { ...tickets[0], number: 1, move: { stop: true } });
  expect([await subscribe(tickets[0].gameId), await subscribe(tickets.at(-1).gameId)]).toEqual([undefined, undefined]);
});

test('a game whose creation was never answered is not made twice', async () => {
  const server = await serve();
  const openGames = async () => (await (await fetch(`${server.url}/health`)).json()).openGames;
  const relay = await relayTo(server.url);
  const client = clientOf(relay.url);
  await client.create(MATCH);
  relay.stall();
  const created = client.create(MATCH);
  await expect.poll(openGames).toBe(2);
  relay.dropSilently();
  await created;
  expect(await openGames()).toBe(2);
});

test('two servers on one database take turns at one game', async () => {
  const dataFolder = scratchFolder();
  const servers = [await serve({ dataFolder }), await serve({ dataFolder })].map((server) => connectionTo(server.url));
  const ticket = await servers[0].request('game:create', { mode: 'duel', adversary: 'four-thirds' });
  for (const x of [0, 1, 2]) {
    const move = (server, y) => server.request('game:move', { ...ticket, number: 2 + 2 * x, move: { x, y } });
    expect(await move(servers[x % 2], 0)).toMatchObject({ duplicate: false });
    await expect(move(servers[1 - (x % 2)], 1)).rejects.toMatchObject({ code: 'out-of-turn' });
  }
});

test("a client plays through a proxy's sub-path", async () => {
  const client = clientOf(await proxyTo(url, '/a/b/'));
  const minimiser = ({ side }, { squares }) => tightestReply(squares, side);
  const packing = await client.play({ mode: 'duel', adversary: 'four-thirds' }, minimiser);
  expect(verifyPacking(packing)).toMatchObject({ legal: true, count: 5 });
});
