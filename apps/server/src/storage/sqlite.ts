import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { SQLITE_MIGRATIONS } from './migrations.ts';
import { checkVersion, type Query, type Sql, type Value } from './sql.ts';

export const SQLITE_FILE = 'squarena.db';
/** How long to wait for another process's lock. */
const BUSY_MS = 2000;

/** Opens the database in `folder`, making both if need be, and brings its schema up to date. Every call blocks its thread. */
export async function openSqlite(folder: string, migrations: readonly string[] = SQLITE_MIGRATIONS): Promise<Sql> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  accessSync(folder, constants.W_OK);
  const database = new Database(join(folder, SQLITE_FILE));
  const sql = wrap(database);
  const readVersion = async (): Promise<number> =>
    (await sql.query<{ user_version: number }>('PRAGMA user_version'))[0]!.user_version;
  try {
    // FULL waits for the disk at each commit, so an acknowledged move survives a power cut too.
    database.exec(
      `PRAGMA busy_timeout = ${BUSY_MS}; PRAGMA journal_mode = WAL; PRAGMA synchronous = FULL; PRAGMA foreign_keys = ON`,
    );
    if ((await readVersion()) === migrations.length) return sql;
    await sql.transaction(async () => {
      const version = await readVersion();
      checkVersion(version, migrations.length);
      for (const step of migrations.slice(version)) database.exec(step);
      database.exec(`PRAGMA user_version = ${migrations.length}`);
    });
    return sql;
  } catch (error) {
    database.close();
    throw error;
  }
}

function wrap(database: Database.Database): Sql {
  const statements = new Map<string, { statement: Database.Statement<[Value[]]>; hasRows: boolean }>();
  const query: Query = async (text, values = []) => {
    if (!statements.has(text))
      statements.set(text, {
        statement: database.prepare<[Value[]]>(text.replace(/\$(\d)/g, '?$1')),
        hasRows: /^\s*(SELECT|WITH|PRAGMA)|RETURNING/.test(text),
      });
    const { statement, hasRows } = statements.get(text)!;
    // Values are always bound as one array: libsql aborts the process on some lone arguments.
    if (hasRows) return statement.all(values as Value[]) as never[];
    statement.run(values as Value[]);
    return [];
  };
  return {
    query,
    // libsql's own `transaction` is not used. On a full disk SQLite rolls back by itself, so libsql's rollback fails,
    // and that error hides the real one.
    async transaction(work) {
      database.exec('BEGIN IMMEDIATE');
      try {
        const result = await work(query);
        database.exec('COMMIT');
        return result;
      } finally {
        if (database.inTransaction) database.exec('ROLLBACK');
      }
    },
    async close() {
      try {
        database.exec('PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)');
      } catch {
        // Nothing is lost: the next start reads the write-ahead log.
      }
      database.close();
    },
  };
}
