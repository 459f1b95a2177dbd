import { Connection, connect } from '@squarena/client';
import { applyEvent } from '@squarena/core';
import { closedAfterTest } from '@squarena/testing';
import { io } from 'socket.io-client';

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
