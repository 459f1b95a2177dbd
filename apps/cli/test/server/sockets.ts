import { once } from 'node:events';
import { createConnection, createServer } from 'node:net';
import { Connection, connect } from '@squarena/client';
import { applyEvent } from '@squarena/core';
import { io } from 'socket.io-client';
import { afterEach } from 'vitest';

const opened = [];
afterEach(() => {
  for (const thing of opened.splice(0)) thing.close();
});

function closedAfterTest(thing) {
  opened.push(thing);
  return thing;
}

export const clientOf = (url, options) => closedAfterTest(connect(url, options));
export const connectionTo = (url) => closedAfterTest(new Connection(url));

/** A bare socket, as someone with only the protocol page would open. */
export function rawSocket(url, options = {}) {
  const socket = closedAfterTest(
    io(url, { transports: ['websocket'], forceNew: true, reconnection: false, ...options }),
  );
  return new Promise((resolve, reject) => socket.on('connect', () => resolve(socket)).on('connect_error', reject));
}

/** The game once it waits for its placer, or is over. */
export async function settled(connection, gameId) {
  const events = [];
  for (;;) {
    const answer = await connection.request('game:events', { gameId, from: events.length });
    events.push(...answer.events);
    const state = events.reduce(applyEvent, null);
    if (!answer.more && (state.offer || state.end)) return { events, state, info: answer.info };
  }
}

/** A TCP relay on loopback that can misbehave as a network does. */
export async function relayTo(url) {
  const pairs = [];
  const relay = createServer((near) => {
    const far = createConnection(new URL(url).port, '127.0.0.1');
    for (const socket of [near, far]) socket.on('error', () => {});
    near.pipe(far, { end: false });
    far.pipe(near);
    pairs.push({ near, far });
  });
  await once(relay.listen(0, '127.0.0.1'), 'listening');
  return closedAfterTest({
    url: `http://127.0.0.1:${relay.address().port}`,
    /** Answers stop coming, and pile up at the server. */
    stall: () => pairs.map(({ far, near }) => far.unpipe(near).pause()),
    resume: () => pairs.map(({ far, near }) => far.pipe(near)),
    /** The client sees its connection drop, and the server sees nothing. */
    dropSilently: () => pairs.map(({ near }) => near.destroy()),
    close() {
      relay.close();
      for (const { near, far } of pairs) for (const socket of [near, far]) socket.destroy();
    },
  });
}
