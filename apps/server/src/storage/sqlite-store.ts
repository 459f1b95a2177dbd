import type { ScoreCount, SeatName, Standing } from '@squarena/client';
import type { GameEvent, Outcome } from '@squarena/core';
import {
  BOARD_LENGTH,
  type GameRecord,
  type GameStore,
  type LogEntry,
  type Ranking,
  type Seat,
  type StoredGame,
} from '@squarena/host';
import type Database from 'libsql';
import { inTransaction } from './database.ts';

interface GameRow {
  id: string;
  revision: number;
  event_count: number;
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

/** Games and their events in SQLite. A write has reached the disk when it is answered. */
export class SqliteStore implements GameStore {
  private readonly statements = new Map<string, Database.Statement<[Value[]]>>();

  constructor(private readonly database: Database.Database) {}

  async read(id: string, from: number): Promise<StoredGame | undefined> {
    const [record] = this.games('WHERE id = ?', [id]);
    if (!record) return undefined;
    // Bounded by the record, because another process may have appended since it was read.
    const entries = this.rows<{ event: string; adversary_memory: string | null }>(
      'SELECT * FROM events WHERE game_id = ? AND number >= ? AND number < ? ORDER BY number',
      [id, from, record.eventCount],
    ).map((row) => ({
      event: JSON.parse(row.event) as GameEvent,
      memory: row.adversary_memory === null ? undefined : JSON.parse(row.adversary_memory),
    }));
    return { record, entries };
  }

  async append(record: GameRecord, entries: readonly LogEntry[]): Promise<boolean> {
    return inTransaction(this.database, () => {
      const [stored] = this.rows<{ revision: number }>('SELECT revision FROM games WHERE id = ?', [record.id]);
      if ((stored?.revision ?? 0) !== record.revision - 1) return false;
      this.writeRecord(record);
      for (const [at, { event, memory }] of entries.entries()) {
        this.run('INSERT INTO events VALUES (?, ?, ?, ?)', [
          record.id,
          record.eventCount - entries.length + at,
          JSON.stringify(event),
          JSON.stringify(memory) ?? null,
        ]);
      }
      return true;
    });
  }

  async countOpen(): Promise<number> {
    return this.rows<{ count: number }>('SELECT count(*) AS count FROM games WHERE outcome IS NULL', [])[0]!.count;
  }

  async listLive(time: number, limit: number): Promise<GameRecord[]> {
    return this.games('WHERE outcome IS NULL AND updated_at >= ? ORDER BY updated_at DESC LIMIT ?', [time, limit]);
  }

  async listIdle(time: number, limit: number): Promise<GameRecord[]> {
    return this.games('WHERE outcome IS NULL AND updated_at < ? LIMIT ?', [time, limit]);
  }

  async listFinished(limit: number): Promise<GameRecord[]> {
    return this.games(
      `WHERE outcome IS NOT NULL AND outcome != 'abandoned' AND squares > 0
         AND EXISTS (SELECT 1 FROM seats WHERE game_id = id AND token_hash IS NOT NULL) ORDER BY updated_at DESC LIMIT ?`,
      [limit],
    );
  }

  async standings(board: string, { seat, lowerIsBetter }: Ranking): Promise<Standing[]> {
    const order = lowerIsBetter
      ? 'round(score, 9), squares, updated_at'
      : 'round(score, 4) DESC, squares DESC, updated_at';
    return this.rows<Standing>(
      `WITH bests AS (
         SELECT name, kind, score, squares, outcome, id, updated_at, row_number() OVER (PARTITION BY name, kind ORDER BY ${order}) AS attempt
         FROM games JOIN seats ON game_id = id WHERE board = ? AND seat = ? AND score IS NOT NULL
       ), placed AS (SELECT *, row_number() OVER (ORDER BY ${order}) AS place FROM bests WHERE attempt = 1)
       SELECT name, kind, score, squares, outcome, id AS gameId FROM placed WHERE place <= ? OR kind = 'built-in' ORDER BY place`,
      [board, seat, BOARD_LENGTH],
    );
  }

  async countScores(board: string): Promise<ScoreCount[]> {
    return this.rows<ScoreCount>(
      'SELECT round(score, 2) AS score, count(*) AS games FROM games WHERE board = ? AND score IS NOT NULL GROUP BY 1 ORDER BY 1',
      [board],
    );
  }

  async dailySeed(day: string, candidate: number): Promise<number> {
    this.run('INSERT OR IGNORE INTO daily_seeds VALUES (?, ?)', [day, candidate]);
    return this.rows<{ seed: number }>('SELECT seed FROM daily_seeds WHERE day = ?', [day])[0]!.seed;
  }

  close(): void {
    this.database.exec('PRAGMA wal_checkpoint(TRUNCATE)');
    this.database.close();
  }

  private writeRecord(record: GameRecord): void {
    const { id, settings, board, squares, density, outcome, score, updatedAt, revision, eventCount, seats } = record;
    this.run(
      `INSERT INTO games VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10) ON CONFLICT DO UPDATE SET
         (settings, board, squares, density, outcome, score, updated_at, revision, event_count) =
         (?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10)`,
      [id, JSON.stringify(settings), board, squares, density, outcome, score, updatedAt, revision, eventCount],
    );
    for (const [seat, { tokenHash, taker, bankMs }] of Object.entries(seats)) {
      const values = [id, seat, tokenHash, taker?.name ?? null, taker?.kind ?? null, bankMs];
      this.run('REPLACE INTO seats VALUES (?, ?, ?, ?, ?, ?)', values);
    }
  }

  private games(condition: string, values: Value[]): GameRecord[] {
    return this.rows<GameRow>(`SELECT * FROM games ${condition}`, values).map(
      ({ settings, updated_at, event_count, ...row }) => {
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
          eventCount: event_count,
          seats: Object.fromEntries(seats) as GameRecord['seats'],
        };
      },
    );
  }

  private run(sql: string, values: Value[]): void {
    this.statement(sql).run(values);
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
