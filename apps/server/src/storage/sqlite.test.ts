import { closedAfterTest, scratchFolder } from '@squarena/testing';
import { expect, test } from 'vitest';
import { SQLITE_MIGRATIONS } from './migrations.ts';
import { openSqlite } from './sqlite.ts';

const open = async (folder, ...later) => closedAfterTest(await openSqlite(folder, [...SQLITE_MIGRATIONS, ...later]));
const seeds = (sql) => sql.query('SELECT seed FROM daily_seeds');

async function folderWithSeed() {
  const folder = scratchFolder();
  await (await open(folder)).query("INSERT INTO daily_seeds VALUES ('a day', 7)");
  return folder;
}

test('a later schema keeps what is stored, and an earlier version refuses to touch it', async () => {
  const folder = await folderWithSeed();
  expect(await seeds(await open(folder, 'CREATE TABLE notes (text TEXT)'))).toEqual([{ seed: 7 }]);
  await expect(open(folder)).rejects.toThrow('from a newer Squarena');
});

test('a migration that fails leaves the database as it was', async () => {
  const folder = await folderWithSeed();
  await expect(open(folder, 'DELETE FROM daily_seeds; NONSENSE')).rejects.toThrow('NONSENSE');
  expect(await seeds(await open(folder))).toEqual([{ seed: 7 }]);
});

test('a full database is reported as full', async () => {
  const sql = await open(await folderWithSeed());
  await sql.query('PRAGMA max_page_count = 1');
  await expect(
    sql.transaction((query) => query('INSERT INTO daily_seeds VALUES (hex(randomblob(99999)), 8)')),
  ).rejects.toThrow('full');
  expect(await seeds(sql)).toEqual([{ seed: 7 }]);
});
