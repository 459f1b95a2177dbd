import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  answersIn,
  applyEvent,
  documentOfGame,
  LegalPositions,
  listAffordable,
  packSides,
  UNIT_SQUARE,
  verifyPacking,
} from '@squarena/core';
import { createAlgorithm, findAlgorithm, tightestReply } from '@squarena/online';
import { RELEASES, releasesWith } from '@squarena/releases';
import { closedAfterTest, describeWithPostgres, scratchFolder } from '@squarena/testing';
import pg from 'pg';
import { lastValueFrom, toArray } from 'rxjs';
import { beforeAll, describe, expect, test } from 'vitest';
import { copyToPostgres } from '../src/storage/copy.ts';
import { serve } from './serve.ts';
import { clientOf, rawSocket } from './sockets.ts';

const likeGreedy = ({ side }, state) =>
  state.game === 'grid'
    ? new LegalPositions(state, side).corners()[0]
    : findAlgorithm('greedy').takeOver(state.container, state.squares).place(side);
const minimiser = ({ side }, { squares }) => tightestReply(squares, side);
const growing = (state) => {
  if (state.game === 'grid') return listAffordable(state)[0];
  return state.squares.length < 6 ? 0.11 + 0.1 * state.squares.length : null;
};

function copyDatabase(path) {
  const dataFolder = scratchFolder();
  copyFileSync(path('squarena.db'), join(dataFolder, 'squarena.db'));
  return dataFolder;
}

/** Every game, every leaderboard and every owner of a name is as the release left it. */
async function expectWhole(url, recorded) {
  const { games, boards, owners = {} } = JSON.parse(recorded);
  const socket = await rawSocket(url);
  for (const { gameId, events, info } of games)
    expect(await socket.emitWithAck('game:events', { gameId, from: 0 })).toMatchObject({ events, info, more: false });
  for (const [board, standings] of Object.entries(boards)) {
    const answer = await socket.emitWithAck('leaderboard', { board });
    const kept = answer.standings.filter(({ gameId }) => standings.some((row) => row.gameId === gameId));
    expect(kept).toMatchObject(standings);
  }
  // Its migration has made room for progress.
  const added = { key: 'a key that is new here', progress: { bestStreak: 3 } };
  await socket.emitWithAck('progress:add', added);
  expect(await socket.emitWithAck('progress:read', added)).toMatchObject({ progress: added.progress });
  for (const [name, key] of Object.entries(owners)) {
    expect(await socket.emitWithAck('name:claim', { name, key: `not ${key}` })).toMatchObject({ code: 'name-taken' });
    expect(await socket.emitWithAck('name:claim', { name, key })).toMatchObject({ ok: true });
  }
}

describe.each(RELEASES)('release $commit', ({ commit, path, read }) => {
  const { games } = JSON.parse(read('games.json'));
  const cases = games.map((game) => ({ ...game, title: Object.values(game.request).join(' ') }));
  const releasedClient = async (url) => closedAfterTest((await import(path('client.js'))).connect(url));

  const serveItsDatabase = () => serve({ dataFolder: copyDatabase(path) });

  let url = '';
  beforeAll(async () => {
    ({ url } = await serveItsDatabase());
  });

  test('its database gives every game and every leaderboard as it did', async () => {
    await expectWhole((await serveItsDatabase()).url, read('games.json'));
  });

  test.each(cases.filter(({ info, request }) => !info.outcome && request.name !== 'long'))(
    'its client plays its open $title to the end',
    async (game) => {
      const { request, gameId, tokens, events } = game;
      const client = await releasedClient(url);
      if (request.mode === 'match') await client.join({ gameId, token: tokens.offerer });
      const [packing] = await Promise.all(
        Object.entries(tokens).map(([seat, token]) =>
          seat === 'placer'
            ? client.play({ gameId, token, seat }, likeGreedy)
            : client.offer({ gameId, token, seat }, growing),
        ),
      );
      const before = events.reduce(applyEvent, null).squares;
      expect(verifyPacking(packing).legal).toBe(true);
      expect(packing.squares.slice(0, before.length)).toEqual(before);
      expect(packing.squares.length).toBeGreaterThan(before.length);
      expect(['finished', 'resigned']).toContain(packing.outcome);

      // These go on from what the adversary or the day's seed had in store, so they end as their finished twins did.
      if (request.mode !== 'survival' && request.adversary !== 'three-sevenths') return;
      const twin = cases.find(({ title, info }) => title === game.title && info.outcome);
      const sides = ({ squares }) => squares.map(({ side }) => side).slice(0, 11);
      expect(sides(packing)).toEqual(sides(documentOfGame(twin.events.reduce(applyEvent, null))));
    },
  );

  test('its open game against hybrid goes on legally, and keeps the guarantee', async () => {
    const { gameId, tokens, events } = games.find(({ request }) => request.name === 'long');
    const before = events.reduce(applyEvent, null).squares;
    const today = packSides(
      createAlgorithm('hybrid', UNIT_SQUARE),
      UNIT_SQUARE,
      before.map(({ side }) => side),
    );
    // The first release's game covers the harder case, in which the algorithm now moves otherwise.
    if (commit === '9d550bf') expect(today.squares.map(({ x }) => x)).not.toEqual(before.map(({ x }) => x));

    const client = await releasedClient(url);
    const packing = await client.offer({ gameId, token: tokens.offerer, seat: 'offerer' }, ({ squares }) =>
      squares.length === before.length ? 0.31 : 0.1,
    );
    expect([verifyPacking(packing).legal, packing.outcome]).toEqual([true, 'resigned']);
    expect(packing.squares.slice(0, before.length)).toEqual(before);
    expect(packing.breakingArea).toBeGreaterThan(0.6);
  });

  test('its client plays and watches a new game', async () => {
    const client = await releasedClient(url);
    const ticket = await client.create({ mode: 'duel', adversary: 'lookahead' });
    const watched = lastValueFrom(client.watch(ticket.gameId).pipe(toArray()));
    const packing = await client.play(ticket, minimiser);
    expect([verifyPacking(packing).legal, packing.outcome]).toEqual([true, 'finished']);
    expect(documentOfGame((await watched).reduce(applyEvent, null))).toEqual(packing);
  });

  test('its client streams, and watches the stream', async () => {
    const client = await releasedClient(url);
    const sides = Array(20_000).fill(1e-3);
    const options = { algorithm: 'brubach', container: UNIT_SQUARE, name: 'old', onReject: 'skip', explain: true };
    const squares = [];
    for await (const batch of client.pack(sides, options)) squares.push(...answersIn(batch));
    expect(squares).toEqual(packSides(createAlgorithm('brubach', UNIT_SQUARE), UNIT_SQUARE, sides).squares);
    expect((await lastValueFrom(client.watchStream('old'))).info).toMatchObject({ ended: true, placed: 20_000 });
  });

  // The tests above send all its other requests.
  test('its ways to create a game, its lobby and its health route answer', async () => {
    const socket = await rawSocket(url, { auth: { protocol: 1 } });
    for (const { request, info } of games) {
      const { gameId } = await socket.emitWithAck('game:create', request);
      const { mode, game } = info;
      // Only a key's first try at a day's game counts, and the recording has used that up on its own day.
      const practice = request.key && info.day ? expect.any(Boolean) : info.practice;
      expect(await socket.emitWithAck('game:events', { gameId, from: 0 })).toMatchObject({
        info: { mode, game, practice },
      });
    }
    expect(Object.keys(await socket.emitWithAck('lobby', {}))).toEqual(
      expect.arrayContaining(['live', 'finished', 'streams', 'today']),
    );
    expect(await (await fetch(`${url}/health`)).json()).toMatchObject({
      status: 'ok',
      protocol: 1,
      openGames: expect.any(Number),
    });
  });
});

describeWithPostgres('on PostgreSQL', (postgres) => {
  test.each(RELEASES)('the SQLite database of release $commit is copied whole, and once', async ({ path, read }) => {
    const [folder, databaseUrl] = [copyDatabase(path), await postgres.createDatabase()];
    const { games } = JSON.parse(read('games.json'));
    expect(await copyToPostgres(folder, databaseUrl)).toBeGreaterThanOrEqual(games.length);
    await expect(copyToPostgres(folder, databaseUrl)).rejects.toThrow('holds games');
    await expectWhole(closedAfterTest(await serve({ databaseUrl })).url, read('games.json'));
  });

  test.each(releasesWith('postgres.sql'))(
    'the database of release $commit opens whole, and plays on',
    async ({ read }) => {
      const databaseUrl = await postgres.createDatabase();
      const restorer = new pg.Client(databaseUrl);
      await restorer.connect();
      await restorer.query(read('postgres.sql')).finally(() => restorer.end());
      const { url } = closedAfterTest(await serve({ databaseUrl }));
      await expectWhole(url, read('postgres-games.json'));

      const { games } = JSON.parse(read('postgres-games.json'));
      const { gameId, tokens } = games.find(({ info }) => info.mode === 'level' && !info.outcome);
      const packing = await clientOf(url).play({ gameId, token: tokens.placer, seat: 'placer' }, likeGreedy);
      expect([verifyPacking(packing).legal, packing.outcome]).toEqual([
        true,
        expect.stringMatching(/finished|resigned/),
      ]);
    },
  );
});
