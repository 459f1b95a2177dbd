import { setTimeout as delay } from 'node:timers/promises';
import { seededRandom, verifyPacking } from '@squarena/core';
import { tightestReply } from '@squarena/online';
import { relayTo } from '@squarena/testing';
import { lastValueFrom, toArray } from 'rxjs';
import { expect, test } from 'vitest';
import { serve, serveApart } from './serve.ts';
import { clientOf, connectionTo, settled } from './sockets.ts';

const GAME = { mode: 'duel', adversary: 'three-sevenths', epsilon: 1e-7 };
const minimiser = ({ side }, { squares }) => tightestReply(squares, side);

test('20 SIGKILLs at random moments lose or double no acknowledged move, and the adversary plays on', {
  timeout: 180_000,
}, async () => {
  const { url, kill, restart } = await serveApart();
  const undisturbed = await clientOf(url).play(GAME, minimiser);
  const acknowledged = new Map();
  let moves = 0;
  let isKilling = true;

  async function playOn() {
    const connection = connectionTo(url);
    // Or it would spend most of the test backing off.
    connection.socket.io.reconnectionDelayMax(100);
    while (isKilling) {
      const ticket = await connection.request('game:create', GAME);
      const made = [];
      acknowledged.set(ticket.gameId, made);
      for (
        let view = await settled(connection, ticket.gameId);
        !view.state.end;
        view = await settled(connection, ticket.gameId)
      ) {
        // Whatever was acknowledged before any kill must be there, once.
        expect(view.state.squares.map(({ x, y }) => ({ x, y }))).toEqual(made);
        const move = minimiser(view.state.offer, view.state);
        await connection.request('game:move', { ...ticket, number: view.events.length, move });
        made.push(move);
        moves++;
      }
    }
  }

  const players = Promise.all([playOn(), playOn(), playOn()]);
  const random = seededRandom(20);
  for (let kills = 0; kills < 20; kills++) {
    const before = moves;
    await Promise.race([players, expect.poll(() => moves, { interval: 5, timeout: 30_000 }).toBeGreaterThan(before)]);
    await delay(random() * 40);
    await kill();
    await restart();
  }
  isKilling = false;
  await players;

  expect(verifyPacking(undisturbed).legal).toBe(true);
  const reader = connectionTo(url);
  for (const [gameId, made] of acknowledged) {
    const { state } = await settled(reader, gameId);
    expect(state.squares).toEqual(undisturbed.squares);
    expect(made).toHaveLength(state.squares.length);
  }
});

test("a searching adversary's plan survives a kill", async () => {
  const { url, kill, restart } = await serveApart();
  const game = { mode: 'duel', adversary: 'lookahead', seed: 3 };
  const client = clientOf(url);
  const undisturbed = await client.play(game, minimiser);
  const disturbed = await client.play(game, async (offer, state) => {
    if (offer.index >= 2 && offer.index <= 4) await kill().then(restart);
    return minimiser(offer, state);
  });
  expect(disturbed).toEqual(undisturbed);
});

test('a client reconnects before the server has noticed the drop, and its unanswered move counts once', async () => {
  const { url } = await serve();
  const relay = await relayTo(url);
  const client = clientOf(relay.url);
  const ticket = await client.create(GAME);
  const spectator = connectionTo(url);
  const packing = await client.play(ticket, (offer, state) => {
    if (offer.index === 3) {
      relay.stall();
      spectator.request('game:events', { gameId: ticket.gameId, from: 8 }).then(relay.dropSilently);
    }
    return minimiser(offer, state);
  });
  expect(packing).toEqual(await clientOf(url).play(GAME, minimiser));
  const events = await lastValueFrom(client.watch(ticket.gameId).pipe(toArray()));
  expect(events).toHaveLength(2 * packing.squares.length + 2);
});
