// Copies a SQLite data folder. Each copy is a snapshot of one moment, so the server may keep running.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { openPostgres } from './postgres.ts';
import { insert, placeholders, type Sql, TABLES, type Value } from './sql.ts';
import { openSqlite, SQLITE_FILE } from './sqlite.ts';

/** A row of progress can take almost a megabyte. */
const ROWS_AT_A_TIME = { progress: 64, other: 2048 };
/** The columns that order each table, so that it can be read in pages. */
const KEYS: Record<(typeof TABLES)[number], string[]> = {
  games: ['id'],
  seats: ['game_id', 'seat'],
  events: ['game_id', 'number'],
  bests: ['board', 'kind', 'name', 'is_guest'],
  score_counts: ['board', 'score'],
  daily_seeds: ['day'],
  claims: ['subject'],
  downtimes: ['since'],
  heartbeat: ['id'],
  progress: ['holder'],
  puzzle_ratings: ['id'],
};

/** `target` becomes a data folder of its own, which `serve --data` opens. */
export async function backUp(folder: string, target: string): Promise<void> {
  const file = join(target, SQLITE_FILE);
  if (existsSync(file)) throw new Error(`${file} is there already`);
  await withSource(folder, async (source) => {
    mkdirSync(target, { recursive: true, mode: 0o700 });
    // The copy has a temporary name until it is complete.
    const draft = `${file}.${process.pid}.part`;
    try {
      await source.query('VACUUM INTO $1', [draft]);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

/** Copies everything or nothing into a database that holds no games. Returns the number of games. */
export function copyToPostgres(folder: string, url: string): Promise<number> {
  return withSource(folder, async (source) => {
    const target = await openPostgres(url);
    try {
      await source.query('BEGIN');
      return await target.transaction(async (query) => {
        await query(`LOCK TABLE ${TABLES.join(', ')}`);
        if (
          (await query('SELECT 1 FROM games UNION ALL SELECT 1 FROM claims UNION ALL SELECT 1 FROM progress LIMIT 1'))
            .length > 0
        )
          throw new Error('it holds games, names or progress already');
        // If a server was started on this database before, it has left only heartbeat data, which can go.
        await query(`TRUNCATE ${TABLES.join(', ')}`);
        for (const table of TABLES) for await (const rows of readPages(source, table)) await insert(query, table, rows);
        return (await query<{ count: number }>('SELECT CAST(count(*) AS INTEGER) AS count FROM games'))[0]!.count;
      });
    } finally {
      await target.close();
    }
  });
}

async function* readPages({ query }: Sql, table: keyof typeof KEYS): AsyncGenerator<Value[][]> {
  const key = KEYS[table];
  const limit = ROWS_AT_A_TIME[table === 'progress' ? table : 'other'];
  const later = `WHERE (${key}) > ${placeholders(1, key.length)}`;
  for (let last: Record<string, Value> | undefined; ; ) {
    const after: Value[] = last ? key.map((column) => last![column]!) : [];
    const rows = await query<Record<string, Value>>(
      `SELECT * FROM ${table} ${last ? later : ''} ORDER BY ${key} LIMIT ${limit}`,
      after,
    );
    if (rows.length === 0) return;
    yield rows.map(Object.values);
    last = rows.at(-1);
  }
}

async function withSource<Result>(folder: string, work: (source: Sql) => Promise<Result>): Promise<Result> {
  if (!existsSync(join(folder, SQLITE_FILE))) throw new Error(`there is no ${SQLITE_FILE} in ${folder}`);
  const source = await openSqlite(folder);
  return work(source).finally(() => source.close());
}
