import type { Participant, ScoreCount, SeatName, SharedProgress, Standing } from '@squarena/client';
import type { GameEvent, Outcome } from '@squarena/core';
import { BOARD_LENGTH, type GameRecord, type GameVersion, type Seat, type StoredGame } from '@squarena/host';
import { type Query, TABLES, type Value } from './sql.ts';

interface ParticipantRow {
  name: string | null;
  kind: Participant['kind'] | null;
  is_guest: number;
}

/** A game has two such rows, one for each seat. */
interface GameRow extends ParticipantRow {
  id: string;
  revision: number;
  event_count: number;
  settings: string;
  board: string | null;
  squares: number;
  density: number;
  outcome: Outcome | null;
  score: number | null;
  ranked_seat: SeatName | null;
  merit: number | null;
  is_due: number;
  client: string | null;
  updated_at: number;
  seat: SeatName;
  token_hash: string | null;
  bank_ms: number;
}

const VERSIONS = 'SELECT id, revision, updated_at AS "updatedAt" FROM games WHERE outcome IS NULL AND updated_at < $1';

/** All that a server reads, in SQL. No method scans a table that grows with the games or the players. */
export class Reads {
  constructor(private readonly query: Query) {}

  async read(id: string, from: number, limit = Infinity): Promise<StoredGame | undefined> {
    const [record] = await this.listGames('id = $1', [id]);
    if (!record) return undefined;
    // Reading stops at the record's event count, because another process may have appended events since.
    const to = Math.min(record.eventCount, from + limit);
    const sql =
      'SELECT event, adversary_memory FROM events WHERE game_id = $1 AND number >= $2 AND number < $3 ORDER BY number';
    const rows =
      from < to ? await this.query<{ event: string; adversary_memory: string | null }>(sql, [id, from, to]) : [];
    const entries = rows.map(({ event, adversary_memory: memory }) => ({
      event: JSON.parse(event) as GameEvent,
      memory: memory === null ? undefined : JSON.parse(memory),
    }));
    return { record, entries };
  }

  async countOpen(client?: string): Promise<number> {
    const sql = `SELECT CAST(count(*) AS INTEGER) AS count FROM games WHERE outcome IS NULL${client ? ' AND client = $1' : ''}`;
    return (await this.query<{ count: number }>(sql, client ? [client] : []))[0]!.count;
  }

  listLive(time: number, limit: number): Promise<GameRecord[]> {
    return this.listGames('outcome IS NULL AND updated_at >= $1 ORDER BY updated_at DESC LIMIT $2', [time, limit]);
  }

  listIdle(time: number, limit: number): Promise<GameVersion[]> {
    return this.query(`${VERSIONS} ORDER BY updated_at LIMIT $2`, [time, limit]);
  }

  listDue(time: number): Promise<GameVersion[]> {
    return this.query(`${VERSIONS} AND is_due = 1`, [time]);
  }

  listFinished(limit: number): Promise<GameRecord[]> {
    return this.listGames(
      `outcome IS NOT NULL AND outcome != 'abandoned' AND squares > 0
         AND EXISTS (SELECT 1 FROM seats WHERE game_id = id AND token_hash IS NOT NULL) ORDER BY updated_at DESC LIMIT $1`,
      [limit],
    );
  }

  async standings(board: string): Promise<Standing[]> {
    const rows = await this.query<ParticipantRow & Pick<Standing, 'score' | 'squares' | 'outcome' | 'gameId'>>(
      `WITH top AS (SELECT * FROM bests WHERE board = $1 ORDER BY merit DESC, ended_at LIMIT $2),
         shown AS (SELECT * FROM top UNION SELECT * FROM bests WHERE board = $1 AND kind = 'built-in')
       SELECT name, kind, is_guest, score, squares, outcome, id AS "gameId" FROM shown CROSS JOIN games WHERE id = game_id
       ORDER BY shown.merit DESC, ended_at`,
      [board, BOARD_LENGTH],
    );
    return rows.map((row) => ({
      ...toParticipant(row)!,
      score: row.score,
      squares: row.squares,
      outcome: row.outcome,
      gameId: row.gameId,
    }));
  }

  countScores(board: string): Promise<ScoreCount[]> {
    return this.query('SELECT score, games FROM score_counts WHERE board = $1 ORDER BY score', [board]);
  }

  async readProgress(holder: string): Promise<Partial<SharedProgress>> {
    const [row] = await this.query<{ progress: string }>('SELECT progress FROM progress WHERE holder = $1', [holder]);
    return JSON.parse(row?.progress ?? '{}');
  }

  async listPuzzleRatings(): Promise<Record<string, number>> {
    const rows = await this.query<{ id: string; rating: number }>('SELECT id, rating FROM puzzle_ratings');
    return Object.fromEntries(rows.map(({ id, rating }) => [id, Math.round(rating)]));
  }

  /** Fails if a table cannot be read. */
  async probe(): Promise<void> {
    for (const table of TABLES) await this.query(`SELECT * FROM ${table} LIMIT 1`);
  }

  private async listGames(condition: string, values: readonly Value[]): Promise<GameRecord[]> {
    const rows = await this.query<GameRow>(
      `SELECT * FROM (SELECT * FROM games WHERE ${condition}) AS chosen JOIN seats ON game_id = id ORDER BY updated_at DESC, id, seat`,
      values,
    );
    return rows.flatMap((row, at) => (row.seat === 'placer' ? toRecord(row, rows[at - 1]!) : []));
  }
}

function toRecord(row: GameRow, offerer: GameRow): GameRecord {
  const { id, revision, board, squares, density, outcome, score, client, ranked_seat: seat, merit } = row;
  return {
    id,
    revision,
    eventCount: row.event_count,
    settings: JSON.parse(row.settings),
    board,
    seats: { placer: toSeat(row), offerer: toSeat(offerer) },
    squares,
    density,
    outcome,
    score,
    entry: seat && { seat, merit: merit! },
    isDue: row.is_due === 1,
    client,
    updatedAt: row.updated_at,
  };
}

function toSeat(row: GameRow): Seat {
  return { tokenHash: row.token_hash, taker: toParticipant(row), bankMs: row.bank_ms };
}

function toParticipant({ name, kind, is_guest }: ParticipantRow): Participant | null {
  return name === null || kind === null ? null : { name, kind, ...(is_guest === 1 && { guest: true }) };
}
