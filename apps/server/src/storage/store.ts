import { randomInt } from 'node:crypto';
import type { SeatName, Standing } from '@squarena/client';
import { type GameEvent, MAX_SEED, type Outcome } from '@squarena/core';
import type Database from 'libsql';
import type { GameRecord, LogEntry, Seat } from '../games/record.ts';

interface GameRow {
  id: string;
  settings: string;
  board: string | null;
  squares: number;
  density: number;
  outcome: Outcome | null;
  score: number | null;
  updated_at: number;
}

interface SeatRow {
  seat: SeatName;
  token_hash: string | null;
  name: string | null;
  kind: Standing['kind'] | null;
  bank_ms: number;
}

type Value = string | number | null;

/** Games and their events in SQLite. Each method is one transaction, and has reached the disk when it returns. */
export class Store {
  private readonly statements = new Map<string, Database.Statement<[Value[]]>>();

  constructor(private readonly database: Database.Database) {}

  /** Saves a game, and with it its event number `number`. That fails if the number is taken. */
  save(game: GameRecord, added?: LogEntry & { readonly number: number }): void {
    const { id, settings, board, squares, density, outcome, score, updatedAt, seats } = game;
    const write = (): void => {
      this.statement(
        `INSERT INTO games VALUES (?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO UPDATE SET squares = excluded.squares,
           density = excluded.density, outcome = excluded.outcome, score = excluded.score, updated_at = excluded.updated_at`,
      ).run([id, JSON.stringify(settings), board, squares, density, outcome, score, updatedAt]);
      for (const [seat, { tokenHash, taker, bankMs }] of Object.entries(seats)) {
        this.statement('REPLACE INTO seats VALUES (?, ?, ?, ?, ?, ?)').run([
          id,
          seat,
          tokenHash,
          taker?.name ?? null,
          taker?.kind ?? null,
          bankMs,
        ]);
      }
      if (!added) return;
      const memory = added.memory === undefined ? null : JSON.stringify(added.memory);
      this.statement('INSERT INTO events VALUES (?, ?, ?, ?)').run([
        id,
        added.number,
        JSON.stringify(added.event),
        memory,
      ]);
    };
    this.database.transaction(write).immediate();
  }

  game(id: string): GameRecord | undefined {
    return this.games('WHERE id = ?', [id])[0];
  }

  log(id: string): LogEntry[] {
    return this.rows<{ event: string; adversary_memory: string | null }>(
      'SELECT * FROM events WHERE game_id = ? ORDER BY number',
      [id],
    ).map((row) => ({
      event: JSON.parse(row.event) as GameEvent,
      memory: row.adversary_memory === null ? undefined : JSON.parse(row.adversary_memory),
    }));
  }

  openCount(): number {
    return this.rows<{ count: number }>('SELECT count(*) AS count FROM games WHERE outcome IS NULL', [])[0]!.count;
  }

  openSince(time: number, limit: number): GameRecord[] {
    return this.games('WHERE outcome IS NULL AND updated_at >= ? ORDER BY updated_at DESC LIMIT ?', [time, limit]);
  }

  idleSince(time: number, limit: number): GameRecord[] {
    return this.games('WHERE outcome IS NULL AND updated_at < ? LIMIT ?', [time, limit]);
  }

  /** The latest games that someone played to an end. */
  lastFinished(limit: number): GameRecord[] {
    return this.games(
      `WHERE outcome IS NOT NULL AND outcome != 'abandoned' AND squares > 0
         AND EXISTS (SELECT 1 FROM seats WHERE game_id = id AND token_hash IS NOT NULL) ORDER BY updated_at DESC LIMIT ?`,
      [limit],
    );
  }

  /** Each participant's best game on a board, best first. Among equals, a placer is better for lasting longer. */
  standings(board: string, seat: SeatName, lowerIsBetter: boolean): Standing[] {
    const order = lowerIsBetter
      ? 'round(score, 9), squares, updated_at'
      : 'round(score, 4) DESC, squares DESC, updated_at';
    return this.rows<Standing>(
      `WITH bests AS (
         SELECT name, kind, score, squares, outcome, id, updated_at, row_number() OVER (PARTITION BY name, kind ORDER BY ${order}) AS attempt
         FROM games JOIN seats ON game_id = id WHERE board = ? AND seat = ? AND score IS NOT NULL
       ), placed AS (SELECT *, row_number() OVER (ORDER BY ${order}) AS place FROM bests WHERE attempt = 1)
       SELECT name, kind, score, squares, outcome, id AS gameId FROM placed WHERE place <= 100 OR kind = 'built-in' ORDER BY place`,
      [board, seat],
    );
  }

  /** Drawn at random when it is first asked for, so that nobody can work it out from the date. */
  dailySeed(day: string): number {
    this.statement('INSERT OR IGNORE INTO daily_seeds VALUES (?, ?)').run([day, randomInt(MAX_SEED)]);
    return this.rows<{ seed: number }>('SELECT seed FROM daily_seeds WHERE day = ?', [day])[0]!.seed;
  }

  close(): void {
    this.database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.database.close();
  }

  private games(condition: string, values: Value[]): GameRecord[] {
    return this.rows<GameRow>(`SELECT * FROM games ${condition}`, values).map(({ settings, updated_at, ...row }) => {
      const seats = this.rows<SeatRow>('SELECT * FROM seats WHERE game_id = ?', [row.id]).map(
        ({ seat, token_hash, name, kind, bank_ms }): [SeatName, Seat] => [
          seat,
          { tokenHash: token_hash, taker: name === null || kind === null ? null : { name, kind }, bankMs: bank_ms },
        ],
      );
      return {
        ...row,
        settings: JSON.parse(settings),
        updatedAt: updated_at,
        seats: Object.fromEntries(seats) as GameRecord['seats'],
      };
    });
  }

  private rows<Row>(sql: string, values: Value[]): Row[] {
    return this.statement(sql).all(values) as Row[];
  }

  /** Values are always bound as one array: libsql aborts the process on some lone arguments. */
  private statement(sql: string): Database.Statement<[Value[]]> {
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = this.database.prepare<[Value[]]>(sql);
      this.statements.set(sql, statement);
    }
    return statement;
  }
}
