import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FIRST_RATING, PUZZLE_DEVIATION, updateRating } from '@squarena/levels';
import { loadPuzzleRatings } from '@squarena/levels/puzzles';
import { closedAfterTest, describeWithPostgres, scratchFolder } from '@squarena/testing';
import { describe, expect, test } from 'vitest';
import { backUp, copyToPostgres } from '../src/storage/copy.ts';
import { serve } from './serve.ts';
import { connectionTo, rawSocket } from './sockets.ts';

const [KEY, OTHER_KEY] = ['the secret key of one player', 'the secret key of another'];
const FIRST_RATINGS = [...(await loadPuzzleRatings())];
const [id, rating] = FIRST_RATINGS[1000];

const connect = async (options) => connectionTo(closedAfterTest(await serve(options)).url);
const add = (server, progress, key = KEY) => server.request('progress:add', { key, progress });
const read = async (server, key = KEY) => (await server.request('progress:read', { key })).progress;
const ratingsOf = async (server) => (await server.request('puzzle:ratings', {})).ratings;
// The rating that a client reports moves only its own.
const tried = (ids, isSolved, at = 5) => ({
  puzzles: Object.fromEntries(ids.map((each) => [each, { first: { at, rating: 9000, isSolved } }])),
});

/** `findPlace` gives the options of servers that share a new database. */
function testProgress(findPlace) {
  const connectTwice = async (place) => [await connect(await place), await connect(await place)];

  test('what many devices add at once, through two servers, is all kept, and for that key only', async () => {
    const servers = await connectTwice(findPlace());
    const levels = Array.from({ length: 20 }, (_, at) => `level-${at}`);
    await Promise.all(levels.map((level, at) => add(servers[at % 2], { stars: { [level]: 2 }, bestStreak: at })));
    await add(servers[0], { stars: { 'level-0': 1 } });
    const stars = Object.fromEntries(levels.map((level) => [level, 2]));
    expect(await read(servers[1])).toMatchObject({ stars, bestStreak: 19 });
    expect(Object.keys((await read(servers[1], OTHER_KEY)).stars)).toEqual([]);
  });

  test("each key's first try moves a puzzle's rating once, however often it is sent", async () => {
    const servers = await connectTwice(findPlace());
    await Promise.all([0, 1, 0, 1].map((at) => add(servers[at], tried([id, 'unknown'], true))));
    await add(servers[0], tried([id], false, 4));
    const solved = updateRating({ ...FIRST_RATING, rating, deviation: PUZZLE_DEVIATION }, FIRST_RATING, false);
    expect(await ratingsOf(servers[1])).toEqual({ [id]: Math.round(solved.rating) });
    await add(servers[1], tried([id], false), OTHER_KEY);
    expect(await ratingsOf(servers[0])).toEqual({ [id]: Math.round(updateRating(solved, FIRST_RATING, true).rating) });
  });

  test('two players bring every puzzle at once, in opposite orders', async () => {
    const servers = await connectTwice(findPlace());
    const ids = FIRST_RATINGS.map(([each]) => each);
    await Promise.all([add(servers[0], tried(ids, true)), add(servers[1], tried(ids.toReversed(), false), OTHER_KEY)]);
    expect(Object.keys(await ratingsOf(servers[0]))).toHaveLength(ids.length);
  });
}

describe('on SQLite', () => testProgress(() => ({ dataFolder: scratchFolder() })));

describeWithPostgres('on PostgreSQL', (postgres) => {
  testProgress(async () => ({ databaseUrl: await postgres.createDatabase() }));

  test('a backup and a copy keep progress and ratings, and no key', async () => {
    const [dataFolder, backup, databaseUrl] = [scratchFolder(), scratchFolder(), await postgres.createDatabase()];
    const first = await connect({ dataFolder });
    await add(first, { ...tried([id], true), bestStreak: 7 });
    await backUp(dataFolder, backup);
    for (const file of readdirSync(backup)) expect(readFileSync(join(backup, file)).includes(KEY)).toBe(false);
    await copyToPostgres(backup, databaseUrl);
    const copy = await connect({ databaseUrl });
    expect(await read(copy)).toMatchObject({ ...tried([id], true), bestStreak: 7 });
    expect(await ratingsOf(copy)).toEqual(await ratingsOf(first));
    await expect(copyToPostgres(backup, databaseUrl)).rejects.toThrow('progress already');
  });
});

test('progress that is malformed or too large is refused, and changes nothing', async () => {
  const server = await connect();
  const many = (prefix) => Array.from({ length: 9000 }, (_, at) => `${prefix}${at}`);
  await add(server, tried(many('a'), true));
  const kept = await read(server);
  await expect(add(server, tried(many('b'), true))).rejects.toMatchObject({ code: 'message-too-large' });
  await expect(add(server, { stars: { 'first-1': 4 } })).rejects.toThrow('progress.stars.first-1');
  await expect(add(server, { helped: { 'first-1': '2026-02-30' } })).rejects.toThrow('progress.helped.first-1');
  expect(await read(server)).toEqual(kept);
});

test('requests about progress have a rate for each address, which leaves games alone', async () => {
  const socket = await rawSocket(closedAfterTest(await serve({ addressFactor: 1 / 200 })).url);
  const codes = [];
  for (const name of ['progress:read', 'progress:add', 'puzzle:ratings', 'progress:read'])
    codes.push((await socket.emitWithAck(name, { key: KEY })).code);
  expect(codes).toEqual([undefined, 'bad-request', undefined, 'rate-limited']);
  expect(await socket.emitWithAck('game:create', { mode: 'daily' })).toMatchObject({ ok: true });
});
