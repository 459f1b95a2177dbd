import { ProtocolError } from '@squarena/client';
import { applyEvent } from '@squarena/core';
import { tightestReply } from '@squarena/online';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chooseMove, MemoryStore } from '../src/index.ts';
import { readGame, startHost } from './hosts.ts';

const GAMES = [
  { mode: 'match', game: 'growth', seat: 'offerer' },
  { mode: 'match', game: 'growth', seat: 'placer' },
  { mode: 'duel', adversary: 'four-thirds', practice: true },
  { mode: 'challenge', algorithm: 'dynamic-brick' },
];
const action = fc.record({
  kind: fc.oneof(
    { weight: 12, arbitrary: fc.constant('move') },
    fc.constant('join'),
    fc.constantFrom('forfeit', 'undo', 'join'),
  ),
  reader: fc.nat(1),
  writer: fc.nat(1),
  invitee: fc.boolean(),
  size: fc.integer({ min: 1, max: 3 }),
});
const clients = fc.array(fc.array(action, { maxLength: 12, size: 'max' }), { minLength: 2, maxLength: 4 });

/** The store, but each call starts, and is answered, only when the scheduler says so. */
function delayed(store, scheduler) {
  const slowly =
    (method) =>
    (...values) =>
      scheduler.schedule(Promise.resolve()).then(() => scheduler.schedule(store[method](...values)));
  return { read: slowly('read'), append: slowly('append'), countOpen: slowly('countOpen') };
}

/** Reads the game on one host and acts on it on another. Gives the event that an acknowledged move must have made. */
async function act(hosts, ticket, { kind, reader, writer, invitee, size }) {
  const { gameId, invitation = ticket.token } = ticket;
  if (kind === 'join') return void (await hosts[writer].join({ gameId, token: invitation, name: `guest ${size}` }));
  const { events } = await hosts[reader].events({ gameId, from: 0 });
  const { offer, squares } = events.reduce(applyEvent, null);
  const turnToken = (offer ? 'placer' : 'offerer') === ticket.seat ? ticket.token : invitation;
  const position = offer && tightestReply(squares, offer.side);
  const [token, move, event] =
    kind === 'forfeit'
      ? [invitee ? invitation : ticket.token, { forfeit: 'left' }, { type: 'end', outcome: 'forfeit' }]
      : kind === 'undo'
        ? [turnToken, { undo: true }, { type: 'undone' }]
        : offer
          ? [turnToken, position, { type: 'placed', square: position }]
          : [turnToken, { side: size }, { type: 'square', side: size }];
  const { duplicate } = await hosts[writer].move({ gameId, token, number: events.length, move });
  return { number: events.length, event, duplicate };
}

test('two hosts on one store never lose, double or reorder an event, and never reopen a game', async () => {
  const seen = { conflicts: 0, ended: 0 };
  await fc.assert(
    fc.asyncProperty(fc.scheduler(), fc.constantFrom(...GAMES), clients, async (scheduler, request, scripts) => {
      const store = new MemoryStore();
      const history = [];
      const append = store.append.bind(store);
      store.append = async (record, entries) => {
        const isStored = await append(record, entries);
        if (isStored) history.push(record);
        else seen.conflicts++;
        return isStored;
      };
      const opponents = { run: (asked) => scheduler.schedule(Promise.resolve(chooseMove(asked))) };
      const started = [0, 1].map(() => startHost({ store: delayed(store, scheduler), opponents }));
      const hosts = started.map(({ host }) => host);
      const created = hosts.map((host) => host.create({ ...request, kind: 'person', requestId: 'one for both hosts' }));
      const [ticket, twin] = await scheduler.waitFor(Promise.all(created));
      expect(twin).toEqual(ticket);

      const acknowledged = [];
      const refusal = (error) => expect(error).toBeInstanceOf(ProtocolError) && undefined;
      const played = scripts.map(async (script) => {
        for (const step of script) acknowledged.push((await act(hosts, ticket, step).catch(refusal)) ?? []);
      });
      await scheduler.waitFor(Promise.all(played));
      await scheduler.waitFor(Promise.all(hosts.map((host) => host.close())));

      const { record, events, state } = await readGame(store, ticket.gameId);
      const moves = acknowledged.flat();
      for (const { number, event } of moves) expect(events[number]).toMatchObject(event);
      const made = moves.filter(({ duplicate }) => !duplicate).map(({ number }) => number);
      expect(new Set(made).size).toBe(made.length);
      expect(events.map(({ type }) => type).join()).toMatch(
        /^start(,square(,undone)*,placed((,square)?(,undone)+,placed)*)*(,square(,undone)*)?(,end)?$/,
      );
      const published = started.flatMap(({ updates }) => updates).sort((a, b) => a.revision - b.revision);
      expect(published.flatMap((update) => update.events)).toEqual(events);
      expect(history.slice(0, -1).filter(({ outcome }) => outcome)).toEqual([]);
      expect(record).toMatchObject({ outcome: state.end?.outcome ?? null, squares: state.squares.length });
      for (const seat of ['placer', 'offerer'])
        expect(new Set(history.flatMap(({ seats }) => seats[seat].taker?.name ?? [])).size).toBeLessThan(2);
      expect(started.flatMap(({ errors }) => errors)).toEqual([]);
      if (state.end) seen.ended++;
    }),
    { numRuns: 300 },
  );
  // Or the runs would have shown nothing.
  expect(Math.min(seen.conflicts, seen.ended)).toBeGreaterThan(50);
});

test('a match that one host ends by forfeit stays ended when its invitee joins on another', async () => {
  const { host, store } = startHost();
  const other = startHost({ store }).host;
  const { gameId, token, invitation } = await host.create(GAMES[1]);
  await other.events({ gameId, from: 0 });
  await host.move({ gameId, token, number: 1, move: { forfeit: 'nobody came' } });
  await other.join({ gameId, token: invitation });
  expect((await readGame(store, gameId)).record.outcome).toBe('forfeit');
});
