/** Step n takes the schema from version n to n + 1. A released step is never edited; add another. */
export const MIGRATIONS: readonly string[] = [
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
   UPDATE games SET event_count = (SELECT count(*) FROM events WHERE game_id = id);`,
];
