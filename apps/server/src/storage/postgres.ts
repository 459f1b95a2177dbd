import pg from 'pg';
import { POSTGRES_MIGRATIONS } from './migrations.ts';
import { checkVersion, type Query, type Sql } from './sql.ts';

const TIMEOUT_MS = 10_000;
/** The id of the migration lock. It can be any number that no other program in the database locks. */
const MIGRATION_LOCK = 0x5351_5541;

export function createPostgresPool(url: string, max: number): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    max,
    application_name: 'squarena',
    connectionTimeoutMillis: TIMEOUT_MS / 2,
    query_timeout: TIMEOUT_MS,
    // This makes a server that freezes during a move release its locks on games.
    idle_in_transaction_session_timeout: TIMEOUT_MS,
    keepAlive: true,
  });
  // A connection that breaks fails its query, if it has one. Without a listener, its error would end the process.
  return pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
}

/** Connects, and brings the schema up to date. Servers that start together take turns at that. */
export async function openPostgres(url: string): Promise<Sql> {
  const pool = createPostgresPool(url, 8);
  const queryOn =
    (target: pg.Pool | pg.PoolClient): Query =>
    async (text, values) =>
      (await target.query(text, values && [...values])).rows;
  const sql: Sql = {
    query: queryOn(pool),
    async transaction(work) {
      const client = await pool.connect();
      let isDone = false;
      try {
        await client.query('BEGIN; SET LOCAL synchronous_commit = on');
        const result = await work(queryOn(client));
        await client.query('COMMIT');
        isDone = true;
        return result;
      } finally {
        // Closing the connection rolls back, and works also when it no longer answers.
        client.release(!isDone);
      }
    },
    close: () => pool.end(),
  };
  try {
    await sql.transaction(migrate);
    return sql;
  } catch (error) {
    await pool.end();
    throw error;
  }
}

async function migrate(query: Query): Promise<void> {
  await query('SELECT pg_advisory_xact_lock($1)', [MIGRATION_LOCK]);
  await query('CREATE TABLE IF NOT EXISTS schema_versions (version INTEGER PRIMARY KEY)');
  const { length: version } = await query('SELECT version FROM schema_versions');
  checkVersion(version, POSTGRES_MIGRATIONS.length);
  for (const [at, step] of [...POSTGRES_MIGRATIONS.entries()].slice(version)) {
    await query(step);
    await query('INSERT INTO schema_versions VALUES ($1)', [at + 1]);
  }
}
