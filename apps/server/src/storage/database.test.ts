import { closedAfterTest, scratchFolder } from '@squarena/testing';
import { expect, test } from 'vitest';
import { inTransaction, openDatabase } from './database.ts';
import { MIGRATIONS } from './migrations.ts';

const open = (folder, ...later) => closedAfterTest(openDatabase(folder, [...MIGRATIONS, ...later]));
const seeds = (database) => database.prepare('SELECT seed FROM daily_seeds').all([]);

function folderWithSeed() {
  const folder = scratchFolder();
  open(folder).exec("INSERT INTO daily_seeds VALUES ('a day', 7)");
  return folder;
}

test('a later schema keeps what is stored, and an earlier version refuses to touch it', () => {
  const folder = folderWithSeed();
  expect(seeds(open(folder, 'CREATE TABLE notes (text TEXT)'))).toEqual([{ seed: 7 }]);
  expect(() => open(folder)).toThrow('from a newer Squarena');
});

test('a migration that fails leaves the database as it was', () => {
  const folder = folderWithSeed();
  expect(() => open(folder, 'DELETE FROM daily_seeds; NONSENSE')).toThrow('NONSENSE');
  expect(seeds(open(folder))).toEqual([{ seed: 7 }]);
});

test('a full database is reported as full', () => {
  const database = open(folderWithSeed());
  database.exec('PRAGMA max_page_count = 1');
  const grow = () => database.exec('INSERT INTO daily_seeds VALUES (hex(randomblob(99999)), 8)');
  expect(() => inTransaction(database, grow)).toThrow('full');
  expect(seeds(database)).toEqual([{ seed: 7 }]);
});
