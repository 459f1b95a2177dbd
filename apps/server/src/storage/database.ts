import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { MIGRATIONS } from './migrations.ts';

const FILE_NAME = 'squarena.db';

/** Opens the database in `folder`, making both if need be, and brings its schema up to date. */
export function openDatabase(folder: string, migrations: readonly string[] = MIGRATIONS): Database.Database {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  accessSync(folder, constants.W_OK);
  const database = new Database(join(folder, FILE_NAME));
  try {
    // FULL waits for the disk at each commit, so an acknowledged move survives a power cut too.
    database.exec(
      'PRAGMA busy_timeout = 5000; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON',
    );
    inTransaction(database, () => migrate(database, migrations));
  } catch (error) {
    database.close();
    throw error;
  }
  return database;
}

/** Not libsql's own, which hides a full disk behind its failure to roll back what SQLite has rolled back already. */
export function inTransaction<Result>(database: Database.Database, work: () => Result): Result {
  database.exec('BEGIN IMMEDIATE');
  try {
    const result = work();
    database.exec('COMMIT');
    return result;
  } finally {
    if (database.inTransaction) database.exec('ROLLBACK');
  }
}

function migrate(database: Database.Database, migrations: readonly string[]): void {
  const { user_version: version } = database.prepare('PRAGMA user_version').get([]) as { user_version: number };
  if (version > migrations.length) {
    throw new Error(
      `its database has schema version ${version}, from a newer Squarena; this one knows up to ${migrations.length}`,
    );
  }
  for (const step of migrations.slice(version)) database.exec(step);
  database.exec(`PRAGMA user_version = ${migrations.length}`);
}
