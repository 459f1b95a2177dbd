// Databases from before budget games were scored by their breaking area.
import { UNIT_SQUARE } from '@squarena/core';
import { createAlgorithm } from '@squarena/online';
import { describeWithPostgres, scratchFolder } from '@squarena/testing';
import { expect, test } from 'vitest';
import { openPostgres } from '../src/storage/postgres.ts';
import { openSqlite } from '../src/storage/sqlite.ts';
import { serve } from './serve.ts';
import { clientOf } from './sockets.ts';

const SCORED_BY_FILL = [
  'UPDATE games SET score = density, merit = round(density * 1e4) * 1e4 + squares WHERE score IS NOT NULL',
  'UPDATE bests SET merit = 0',
  'UPDATE score_counts SET games = 99',
];

const READS = [
  'SELECT name, score, merit FROM games JOIN seats ON game_id = id AND seat = ranked_seat ORDER BY score',
  'SELECT * FROM bests ORDER BY name',
  'SELECT * FROM score_counts ORDER BY score',
];

async function expectRescored(storage, open, stepBack) {
  const server = await serve(storage);
  // The first player's later game is its best. The second gives up at the square that spends the budget.
  for (const [name, givesUp] of [
    ['twice', ({ index }) => index === 0],
    ['twice', ({ index }) => index === 2],
    ['nearly', ({ side }, { area }) => area + side * side > 0.24999],
    ['holder', () => false],
  ]) {
    const greedy = createAlgorithm('greedy', UNIT_SQUARE);
    const game = { mode: 'duel', adversary: 'spoiler', budget: 0.25, name };
    await clientOf(server.url).play(game, (offer, state) => (givesUp(offer, state) ? null : greedy.place(offer.side)));
  }
  await server.close();
  const read = (sql) => Promise.all(READS.map((text) => sql.query(text)));
  const sql = await open();
  const today = await read(sql);
  expect(today[0].slice(2)).toMatchObject([
    { name: 'nearly', score: 0.2499 },
    { name: 'holder', score: 0.25 },
  ]);
  const laterTables = ['progress', 'puzzle_ratings'].map((table) => `DROP TABLE ${table}`);
  for (const statement of [...SCORED_BY_FILL, ...laterTables, stepBack])
    await sql.transaction((query) => query(statement));
  await sql.close();
  const migrated = await open();
  expect(await read(migrated).finally(() => migrated.close())).toEqual(today);
}

test('SQLite 2 gets the scores and the order that its games would get today', async () => {
  const dataFolder = scratchFolder();
  await expectRescored({ dataFolder }, () => openSqlite(dataFolder), 'PRAGMA user_version = 2');
});

describeWithPostgres('on PostgreSQL', (postgres) => {
  test('version 1 gets them too', async () => {
    const databaseUrl = await postgres.createDatabase();
    await expectRescored(
      { databaseUrl },
      () => openPostgres(databaseUrl),
      'DELETE FROM schema_versions WHERE version > 1',
    );
  });
});
