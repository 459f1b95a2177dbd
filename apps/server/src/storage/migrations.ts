// Step n takes a schema from version n to n + 1. A released step is never edited; add another.

const NEW_IN_VERSION_2 = `
  CREATE INDEX open_games_by_client ON games (client) WHERE outcome IS NULL;
  CREATE INDEX unranked_games ON games (updated_at) WHERE outcome IS NOT NULL AND score IS NULL;
  CREATE TABLE bests (
    board TEXT NOT NULL,
    name TEXT NOT NULL,
    kind TEXT NOT NULL,
    is_guest INTEGER NOT NULL,
    merit DOUBLE PRECISION NOT NULL,
    ended_at DOUBLE PRECISION NOT NULL,
    game_id TEXT NOT NULL,
    PRIMARY KEY (board, kind, name, is_guest)
  );
  CREATE INDEX bests_in_order ON bests (board, merit DESC, ended_at);
  CREATE TABLE score_counts (board TEXT NOT NULL, score DOUBLE PRECISION NOT NULL, games INTEGER NOT NULL, PRIMARY KEY (board, score));
  CREATE TABLE claims (subject TEXT PRIMARY KEY, holder TEXT NOT NULL);
  CREATE TABLE downtimes (since DOUBLE PRECISION PRIMARY KEY, until DOUBLE PRECISION NOT NULL);
  CREATE TABLE heartbeat (id INTEGER PRIMARY KEY, seen_at DOUBLE PRECISION NOT NULL);`;

const PROGRESS_TABLES = `
  CREATE TABLE progress (holder TEXT PRIMARY KEY, progress TEXT NOT NULL);
  CREATE TABLE puzzle_ratings (
    id TEXT PRIMARY KEY,
    rating DOUBLE PRECISION NOT NULL,
    deviation DOUBLE PRECISION NOT NULL,
    volatility DOUBLE PRECISION NOT NULL
  );`;

/**
 * Scores each budget game by its breaking area, as `scoreDuel` does, in place of the area that was placed. A game that
 * was resigned ends with its last offer and `end`. `numberIn` reads a number from a column of JSON.
 */
function rescoreBudgetGames(numberIn: (column: string, field: string) => string): string {
  const onBoard = "board LIKE 'duel/spoiler/%'";
  const isScored = `${onBoard} AND score IS NOT NULL`;
  const budget = numberIn('settings', 'budget');
  const side = numberIn('(SELECT event FROM events WHERE game_id = id AND number = event_count - 2)', 'side');
  return `
    UPDATE games SET score = density + ${side} * ${side} WHERE ${isScored} AND outcome = 'resigned';
    UPDATE games SET score = ${budget} - 1e-4 WHERE ${isScored} AND score > ${budget} - 1e-4;
    UPDATE games SET score = ${budget} WHERE ${isScored} AND outcome = 'finished';
    UPDATE games SET merit = round(score * 1e4) * 1e4 + squares WHERE ${isScored};
    DELETE FROM bests WHERE ${onBoard};
    INSERT INTO bests
      SELECT board, name, kind, is_guest, merit, updated_at, id FROM games JOIN seats ON game_id = id AND seat = ranked_seat
      WHERE ${isScored} ORDER BY merit DESC, updated_at
      ON CONFLICT DO NOTHING;
    DELETE FROM score_counts WHERE ${onBoard};
    INSERT INTO score_counts SELECT board, round(score * 100) / 100, count(*) FROM games WHERE ${isScored} GROUP BY 1, 2;`;
}

export const SQLITE_MIGRATIONS: readonly string[] = [
  `CREATE TABLE games (
     id TEXT PRIMARY KEY,
     settings TEXT NOT NULL,
     board TEXT,
     squares INTEGER NOT NULL DEFAULT 0,
     density REAL NOT NULL DEFAULT 0,
     outcome TEXT,
     score REAL,
     updated_at INTEGER NOT NULL
   ) STRICT;
   CREATE INDEX open_games ON games (updated_at) WHERE outcome IS NULL;
   CREATE INDEX ended_games ON games (updated_at) WHERE outcome IS NOT NULL;
   CREATE INDEX ranked_games ON games (board, score) WHERE score IS NOT NULL;

   CREATE TABLE seats (
     game_id TEXT NOT NULL REFERENCES games,
     seat TEXT NOT NULL,
     token_hash TEXT,
     name TEXT,
     kind TEXT,
     bank_ms REAL NOT NULL,
     PRIMARY KEY (game_id, seat)
   ) STRICT, WITHOUT ROWID;

   CREATE TABLE events (
     game_id TEXT NOT NULL REFERENCES games,
     number INTEGER NOT NULL,
     event TEXT NOT NULL,
     adversary_memory TEXT,
     PRIMARY KEY (game_id, number)
   ) STRICT, WITHOUT ROWID;

   CREATE TABLE daily_seeds (day TEXT PRIMARY KEY, seed INTEGER NOT NULL) STRICT;`,

  `ALTER TABLE games ADD COLUMN revision INTEGER NOT NULL DEFAULT 1;
   ALTER TABLE games ADD COLUMN event_count INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE games ADD COLUMN ranked_seat TEXT;
   ALTER TABLE games ADD COLUMN merit REAL;
   ALTER TABLE games ADD COLUMN is_due INTEGER NOT NULL DEFAULT 0;
   ALTER TABLE games ADD COLUMN client TEXT;
   ALTER TABLE seats ADD COLUMN is_guest INTEGER NOT NULL DEFAULT 0;
   DROP INDEX ranked_games;
   ${NEW_IN_VERSION_2}

   UPDATE seats SET is_guest = 1 WHERE kind != 'built-in';
   UPDATE games SET event_count = (SELECT count(*) FROM events WHERE game_id = id), is_due = outcome IS NULL;
   UPDATE games SET ranked_seat = 'placer', merit = round(score * 1e4) * 1e4 + squares WHERE score IS NOT NULL;
   UPDATE games SET ranked_seat = 'offerer', merit = -(round(score * 1e9) * 1e4 + squares)
     WHERE score IS NOT NULL AND board LIKE 'challenge/%';
   INSERT OR IGNORE INTO bests
     SELECT board, name, kind, is_guest, merit, updated_at, id FROM games JOIN seats ON game_id = id AND seat = ranked_seat
     ORDER BY merit DESC, updated_at;
   INSERT INTO score_counts SELECT board, round(score * 100) / 100, count(*) FROM games WHERE score IS NOT NULL GROUP BY 1, 2;`,

  rescoreBudgetGames((column, field) => `json_extract(${column}, '$.${field}')`),

  PROGRESS_TABLES,
];

/** PostgreSQL starts with the tables of SQLite's version 2, in the same order of columns. */
export const POSTGRES_MIGRATIONS: readonly string[] = [
  `CREATE TABLE games (
     id TEXT PRIMARY KEY,
     settings TEXT NOT NULL,
     board TEXT,
     squares INTEGER NOT NULL,
     density DOUBLE PRECISION NOT NULL,
     outcome TEXT,
     score DOUBLE PRECISION,
     updated_at DOUBLE PRECISION NOT NULL,
     revision INTEGER NOT NULL,
     event_count INTEGER NOT NULL,
     ranked_seat TEXT,
     merit DOUBLE PRECISION,
     is_due INTEGER NOT NULL,
     client TEXT
   );
   CREATE INDEX open_games ON games (updated_at) WHERE outcome IS NULL;
   CREATE INDEX ended_games ON games (updated_at) WHERE outcome IS NOT NULL;

   CREATE TABLE seats (
     game_id TEXT NOT NULL REFERENCES games,
     seat TEXT NOT NULL,
     token_hash TEXT,
     name TEXT,
     kind TEXT,
     bank_ms DOUBLE PRECISION NOT NULL,
     is_guest INTEGER NOT NULL,
     PRIMARY KEY (game_id, seat)
   );

   CREATE TABLE events (
     game_id TEXT NOT NULL REFERENCES games,
     number INTEGER NOT NULL,
     event TEXT NOT NULL,
     adversary_memory TEXT,
     PRIMARY KEY (game_id, number)
   );

   CREATE TABLE daily_seeds (day TEXT PRIMARY KEY, seed DOUBLE PRECISION NOT NULL);
   ${NEW_IN_VERSION_2}
   CREATE TABLE socket_io_attachments (id BIGSERIAL UNIQUE, created_at TIMESTAMPTZ DEFAULT now(), payload BYTEA);`,

  rescoreBudgetGames((column, field) => `CAST(CAST(${column} AS json) ->> '${field}' AS DOUBLE PRECISION)`),

  PROGRESS_TABLES,
];
