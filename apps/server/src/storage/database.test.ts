import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { LIMITS } from '@squarena/client';
import { pino } from 'pino';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { Games } from '../games/games.ts';
import { openDatabase } from './database.ts';
import { MIGRATIONS } from './migrations.ts';
import { Store } from './store.ts';

const DUEL = { mode: 'duel', adversary: 'three-sevenths', kind: 'person' };
let folder = '';
const hosts = [];
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'squarena-'));
});
afterEach(async () => {
  for (const host of hosts.splice(0)) await host.close();
  rmSync(folder, { recursive: true });
});

function hostOn(database) {
  hosts.push(new Games(new Store(database), { timeBankSeconds: 60, abandonSeconds: 600 }, pino({ enabled: false })));
  return hosts.at(-1);
}

test('a later schema keeps the games, and an earlier version refuses to touch it', () => {
  const { gameId } = hostOn(openDatabase(folder)).create(DUEL);
  const later = openDatabase(folder, [...MIGRATIONS, 'CREATE TABLE notes (text TEXT)']);
  expect(hostOn(later).find(gameId).eventCount).toBe(2);
  expect(() => openDatabase(folder)).toThrow('from a newer Squarena');
});

test('a migration that fails leaves the database as it was', () => {
  const { gameId } = hostOn(openDatabase(folder)).create(DUEL);
  expect(() => openDatabase(folder, [...MIGRATIONS, 'DELETE FROM events; NONSENSE'])).toThrow();
  expect(hostOn(openDatabase(folder)).find(gameId).eventCount).toBe(2);
});

test('a move that cannot be stored is not acknowledged, and can be made again later', () => {
  const database = openDatabase(folder);
  const games = hostOn(database);
  const { gameId } = games.create(DUEL);
  const move = () => games.find(gameId).move('placer', 2, { x: 0, y: 0 });
  database.exec('PRAGMA query_only = ON');
  expect(move).toThrow('could not be stored');
  database.exec('PRAGMA query_only = OFF');
  expect(move()).toMatchObject({ duplicate: false });
});

test('open games, and the squares in a game, are limited', () => {
  const database = openDatabase(folder);
  database.exec('PRAGMA synchronous = OFF');
  const games = hostOn(database);
  const game = games.find(games.create({ mode: 'match', game: 'growth', seat: 'offerer', kind: 'person' }).gameId);
  game.join('placer', { name: 'row', kind: 'person' });
  for (let x = 0; x < LIMITS.squaresInGame; x++) {
    game.move('offerer', game.eventCount, { side: 1 });
    game.move('placer', game.eventCount, { x, y: 0 });
  }
  expect(game.record).toMatchObject({ outcome: 'finished', squares: LIMITS.squaresInGame });
  for (let count = 0; count < LIMITS.openGames; count++) games.create(DUEL);
  expect(() => games.create(DUEL)).toThrow(expect.objectContaining({ code: 'too-many-games' }));
});
