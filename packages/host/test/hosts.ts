import { applyEvent, documentOfGame, verifyPacking } from '@squarena/core';
import { expect, onTestFinished } from 'vitest';
import { Host, MemoryStore } from '../src/index.ts';

/** A host, with the updates that it published and the errors that it logged. */
export function startHost({ store = new MemoryStore(), ...options } = {}) {
  const updates = [];
  const errors = [];
  const log = { info() {}, error: ({ err }) => errors.push(err) };
  const host = new Host({ store, transport: { publish: (update) => updates.push(update) }, log, ...options });
  onTestFinished(() => host.close());
  return { host, store, updates, errors };
}

/** A game as its store has it, once the referee has passed it. */
export async function readGame(store, gameId) {
  const { record, entries } = await store.read(gameId, 0);
  const events = entries.map(({ event }) => event);
  const state = events.reduce(applyEvent, null);
  expect(verifyPacking(documentOfGame(state)).legal).toBe(true);
  return { record, events, state };
}
