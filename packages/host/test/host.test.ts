import { BOARDS, LIMITS } from '@squarena/client';
import { addDays, findDaily, today } from '@squarena/levels';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { chooseMove, findMode, MemoryStore, MODES } from '../src/index.ts';
import { readGame, startHost } from './hosts.ts';

const DUEL = { mode: 'duel', adversary: 'three-sevenths' };
const CORNER = { x: 0, y: 0 };
const requestId = 'sixteen or more characters';

describe('creating a game', () => {
  test('a repeat with its request id gets the same ticket, even from a full host', async () => {
    const { host, store } = startHost({ openGames: { all: 1, perClient: 1 } });
    const request = { mode: 'match', game: 'growth', seat: 'offerer', requestId };
    const ticket = await host.create(request);
    await host.move({ ...ticket, number: 1, move: { side: 1 } });
    expect(await host.create(request)).toEqual(ticket);
    expect((await readGame(store, ticket.gameId)).events).toHaveLength(2);
    await expect(host.create(DUEL)).rejects.toMatchObject({ code: 'too-many-games' });
  });

  test('requests that differ, or have no id, get games and tokens of their own', async () => {
    const { host } = startHost();
    const requests = [DUEL, DUEL, { ...DUEL, requestId }, { ...DUEL, requestId, seed: 1 }];
    const tickets = await Promise.all(requests.map((request) => host.create(request)));
    expect(new Set(tickets.flatMap(({ gameId, token }) => [gameId, token])).size).toBe(8);
  });

  test('a wrong mode or field is named', async () => {
    const { host } = startHost();
    await expect(host.create({ mode: 'dual' })).rejects.toThrow('did you mean duel?');
    await expect(host.create({ ...DUEL, seed: -1 })).rejects.toThrow(/^seed: Too small/);
  });
});

test('a move that cannot be stored is not acknowledged or published, and can be made again', async () => {
  const { host, store, updates } = startHost();
  const move = { ...(await host.create(DUEL)), number: 2, move: CORNER };
  vi.spyOn(store, 'append').mockRejectedValueOnce(new Error('the disk is full'));
  await expect(host.move(move)).rejects.toThrow('the disk is full');
  expect(updates).toHaveLength(1);
  expect(await host.move(move)).toMatchObject({ duplicate: false });
});

test('an opponent that failed is asked again when its game is next read', async () => {
  const run = vi.fn(async (request) => chooseMove(request)).mockRejectedValueOnce(new Error('the thread died'));
  const { host, errors } = startHost({ opponents: { run } });
  const { gameId } = await host.create({ mode: 'duel', adversary: 'lookahead' });
  await expect.poll(() => errors).toHaveLength(1);
  await expect.poll(async () => (await host.events({ gameId, from: 0 })).events).toHaveLength(2);
});

test('a game that was stored just before an automatic move goes on', async () => {
  const first = startHost();
  const { gameId } = await first.host.create({ mode: 'survival' });
  const { record, entries } = await first.store.read(gameId, 0);
  const store = new MemoryStore();
  await store.append({ ...record, eventCount: 1 }, entries.slice(0, 1));
  const { host } = startHost({ store });
  await expect.poll(async () => (await host.events({ gameId, from: 1 })).events).toEqual([entries[1].event]);
});

test('a game holds a limited number of squares', async () => {
  const { host, store } = startHost();
  const { gameId, token, invitation } = await host.create({ mode: 'match', game: 'growth', seat: 'offerer' });
  await host.join({ gameId, token: invitation });
  for (let x = 0; x < LIMITS.squaresInGame; x++) {
    await host.move({ gameId, token, number: 2 * x + 1, move: { side: 1 } });
    await host.move({ gameId, token: invitation, number: 2 * x + 2, move: { x, y: 0 } });
  }
  expect((await readGame(store, gameId)).record).toMatchObject({ outcome: 'finished', squares: LIMITS.squaresInGame });
});

describe("a bot's clock", () => {
  async function startTimedGame() {
    vi.useFakeTimers();
    onTestFinished(() => void vi.useRealTimers());
    const started = startHost({ timeBankSeconds: 10 });
    const ticket = await started.host.create(DUEL);
    const outcome = async () => (await readGame(started.store, ticket.gameId)).record.outcome;
    return { ...started, outcome, firstMove: { ...ticket, number: 2, move: CORNER } };
  }

  test('is charged for thinking, is paid a second a move, and ends the game when it runs out', async () => {
    const { host, outcome, firstMove } = await startTimedGame();
    await vi.advanceTimersByTimeAsync(4000);
    expect(await host.move(firstMove)).toEqual({ duplicate: false, timeBankMs: 7000 });
    await vi.advanceTimersByTimeAsync(6999);
    expect(await outcome()).toBe(null);
    await vi.advanceTimersByTimeAsync(1);
    expect(await outcome()).toBe('forfeit');
  });

  test('refuses a late move even if no timer has fired', async () => {
    const { host, outcome, firstMove } = await startTimedGame();
    vi.setSystemTime(Date.now() + 10_000);
    await expect(host.move(firstMove)).rejects.toMatchObject({ code: 'game-over' });
    expect(await outcome()).toBe('forfeit');
  });

  test('stands still while no host runs', async () => {
    const { host, store, firstMove } = await startTimedGame();
    await host.close();
    await vi.advanceTimersByTimeAsync(3_600_000);
    expect(await startHost({ store }).host.move(firstMove)).toMatchObject({ timeBankMs: 11_000 });
  });
});

test('a game is not abandoned if its player moves just after the sweep has listed it', async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { host, store } = startHost({ abandonSeconds: 10 });
  const ticket = await host.create({ ...DUEL, kind: 'person' });
  const listIdle = store.listIdle.bind(store);
  vi.spyOn(store, 'listIdle').mockImplementation(async (...values) => {
    const idle = await listIdle(...values);
    if (idle.length > 0) await host.move({ ...ticket, number: 2, move: CORNER });
    return idle;
  });
  await vi.advanceTimersByTimeAsync(15_000);
  expect((await readGame(store, ticket.gameId)).record).toMatchObject({ outcome: null, squares: 1 });
});

test('two hosts enter each built-in on a board once', async () => {
  const { host, store, updates } = startHost();
  const other = startHost({ store });
  const board = BOARDS.duel('four-thirds');
  const [{ standings }, again] = await Promise.all([host, other.host].map((each) => each.leaderboard({ board })));
  expect(again.standings).toEqual(standings);
  expect(standings.map(({ name }) => name)).toContain('dynamic-brick');
  expect([...updates, ...other.updates]).toHaveLength(standings.length);
  for (const { gameId, score } of standings) expect((await readGame(store, gameId)).state.minDensity).toBe(score);
});

test.each([
  { ...DUEL, practice: true },
  { mode: 'duel', adversary: 'spoiler', budget: 0.25 },
  { mode: 'grid', container: 7, sides: [2, 3], budget: 9, squares: [{ x: 1, y: 1, side: 2 }], seat: 'offerer' },
  { mode: 'grid', container: 7, sides: [2, 3], budget: 20, offer: 3 },
  { mode: 'level', level: 'adversary-1' },
  { mode: 'survival' },
  { mode: 'challenge', algorithm: 'shelf' },
  { mode: 'match', game: 'budget', budget: 0.3, seat: 'offerer' },
])('a rematch of %j is the same kind of game, and its board is listed', async (request) => {
  const { host } = startHost();
  const start = async (game) => {
    const { gameId, seat } = await host.create(game);
    const { id, seed, updatedAt, ...info } = (await host.events({ gameId, from: 0 })).info;
    return { info, seat };
  };
  const { info, seat } = await start(request);
  const mode = MODES.find(({ name }) => name === request.mode);
  expect(await start(mode.rematch(info, seat))).toEqual({ info, seat });
  expect([null, ...(mode.leaderboards?.list(info.day) ?? []).map(({ id }) => id)]).toContain(info.board);
});

describe('help', () => {
  const DAILY = { mode: 'daily', kind: 'person' };
  const info = async (host, { gameId }) => (await host.events({ gameId, from: 0 })).info;

  test('makes a game practice, which leaves its leaderboard, and only its player can ask for it', async () => {
    const { host } = startHost();
    const ticket = await host.create({ ...DUEL, kind: 'person' });
    await expect(host.practice({ ...ticket, token: 'guessed' })).rejects.toMatchObject({ code: 'wrong-token' });
    await host.practice(ticket);
    expect(await info(host, ticket)).toMatchObject({ practice: true, board: null });
    await expect(host.practice(await host.create({ mode: 'match', game: 'growth', seat: 'placer' }))).rejects.toThrow(
      'two seats',
    );
  });

  test('a retry is a practice copy of an ended game, up to a turn, with the plan of its adversary', async () => {
    const { host, store } = startHost();
    const ticket = await host.create(DUEL);
    await host.move({ ...ticket, number: 2, move: CORNER });
    await expect(host.retry({ ...ticket, square: 1 })).rejects.toMatchObject({ code: 'out-of-turn' });
    await host.move({ ...ticket, number: 4, move: { x: 9, y: 9 } });
    await expect(host.retry({ ...ticket, square: 2 })).rejects.toThrow('had no turn at square 2');
    const retry = await host.retry({ gameId: ticket.gameId, square: 1 });
    await host.move({ ...retry, number: 4, move: { x: 1, y: 0 } });
    expect((await readGame(store, retry.gameId)).state.offer).toEqual({ index: 2, side: 1 });
    expect([await info(host, retry), await info(host, ticket)]).toMatchObject([
      { practice: true, board: null },
      { outcome: 'finished' },
    ]);
  });

  test("today's daily board is ranked, an earlier one is not, and a later one is not out", async () => {
    const { host } = startHost();
    const boardOn = async (days) =>
      (await info(host, await host.create({ ...DAILY, day: addDays(today(), days) }))).board;
    expect([await boardOn(0), await boardOn(-1)]).toEqual([BOARDS.daily(today()), null]);
    await expect(boardOn(1)).rejects.toThrow('not out yet');
  });
});

describe('names', () => {
  const [ann, bo] = ['a key of sixteen or more', 'another key, as long'];
  const placerOf = async (host, request) => (await host.events({ ...(await host.create(request)), from: 0 })).info;

  test('go to the first key, in any spelling; without a key they are a guest’s', async () => {
    const { host, store } = startHost();
    expect((await placerOf(host, { ...DUEL, name: 'Ann Lee', key: ann })).placer).toEqual({
      name: 'Ann Lee',
      kind: 'bot',
    });
    for (const name of ['Ann Lee', 'ANN  LEE', 'Ａnn Lee\u200b'])
      await expect(host.create({ ...DUEL, name, key: bo })).rejects.toMatchObject({ code: 'name-taken' });
    expect((await placerOf(host, { ...DUEL, name: 'Ann Lee' })).placer.guest).toBe(true);
    for (const key of [ann, bo]) expect(await host.claimName({ name: 'Guest 1234', key })).toEqual({ guest: true });
    expect(await store.claim('name/ann lee', 'nobody')).toMatch(/^[0-9a-f]{64}$/);
  });

  test.each(['daily', 'survival'])("a %s board counts a key's first try, under any name", async (mode) => {
    const { host } = startHost();
    const isRanked = async (request) => (await placerOf(host, { mode, ...request })).board !== null;
    const tries = [{ key: ann, requestId }, { key: ann, requestId }, { key: ann, name: 'again' }, { key: bo }, {}];
    const ranked = [];
    for (const request of tries) ranked.push(await isRanked(request));
    expect(ranked).toEqual([true, true, false, true, true]);
  });
});

test('a client has its share of the open games, also when it asks for many at once', async () => {
  const { host } = startHost({ openGames: { all: 100, perClient: 3 } });
  const results = await Promise.allSettled(Array.from({ length: 9 }, () => host.create(DUEL, 'greedy client')));
  const tickets = results.flatMap(({ value }) => value ?? []);
  expect(tickets).toHaveLength(3);
  await host.create(DUEL, 'another client');
  await host.move({ ...tickets[0], number: 2, move: { resign: true } });
  await host.create(DUEL, 'greedy client');
});

test("the time that a store takes is not charged to a bot's clock", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const { host, store } = startHost({ timeBankSeconds: 10 });
  const append = store.append.bind(store);
  store.append = (...values) => vi.advanceTimersByTimeAsync(8000).then(() => append(...values));
  const ticket = await host.create(DUEL);
  expect(await host.move({ ...ticket, number: 2, move: CORNER })).toMatchObject({ timeBankMs: 11_000 });
  expect(await host.move({ ...ticket, number: 4, move: { x: 1, y: 0 } })).toMatchObject({ timeBankMs: 12_000 });
});

test('a grid game may begin with a square on offer, which a retry does not repeat and the purse must cover', async () => {
  const { host, store } = startHost();
  const game = { mode: 'grid', container: 7, sides: [2, 3], budget: 20, offer: 3 };
  const { gameId, token } = await host.create(game);
  await host.move({ gameId, token, number: 2, move: { resign: true } });
  const again = await host.retry({ gameId, square: 0 });
  expect((await readGame(store, again.gameId)).events).toMatchObject([{ type: 'start' }, { type: 'square', side: 3 }]);
  await expect(host.create({ ...game, budget: 8 })).rejects.toThrow('offer: side 3 costs 9 cells');
});

test('the daily leaderboard knows how many of a game’s squares were given', () => {
  const list = (day) => findMode('daily').leaderboards.list(day)[0].given;
  expect([list('2026-12-20'), list('no day')]).toEqual([findDaily('2026-12-20').squares.length, 0]);
});
