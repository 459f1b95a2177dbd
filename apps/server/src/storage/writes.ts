import type { GameRecord, StoredGame } from '@squarena/host';
import { type ProgressChange, writeProgress } from './progress.ts';
import { insert, placeholders, type Query, type Sql, sortBy, type Value } from './sql.ts';

export interface Downtime {
  readonly since: number;
  readonly until: number;
}

const DELETED_AT_A_TIME = 200;

/** All that a server writes, in SQL. Most methods are those of `GameStore`. */
export class Writes {
  constructor(private readonly sql: Sql) {}

  /**
   * Writes many appends in one transaction, so that they share one wait for the disk. Each is stored or refused by
   * itself.
   */
  appendAll(appends: readonly StoredGame[]): Promise<boolean[]> {
    return this.sql.transaction(async (query) => {
      const stored = new Set<StoredGame>();
      // Every server locks rows in the same order, so that no two wait for each other.
      for (const append of sortBy(appends, ({ record }) => record.id))
        if (await writeRecord(query, append.record)) stored.add(append);
      const records = [...stored].map(({ record }) => record);
      const latest = [...new Map(records.map((record) => [record.id, record])).values()];
      await insert(
        query,
        'seats',
        latest.flatMap(listSeatRows),
        `ON CONFLICT (game_id, seat) DO UPDATE SET ${SEAT_CHANGES}`,
      );
      await insert(query, 'events', [...stored].flatMap(listEventRows));
      await writeScores(
        query,
        records.filter(({ entry }) => entry),
      );
      return appends.map((append) => stored.has(append));
    });
  }

  claim(subject: string, candidate: string): Promise<string> {
    return this.keepFirst('claims', 'subject', 'holder', subject, candidate);
  }

  dailySeed(day: string, candidate: number): Promise<number> {
    return this.keepFirst('daily_seeds', 'day', 'seed', day, candidate);
  }

  addProgress(change: ProgressChange): Promise<boolean> {
    return this.sql.transaction((query) => writeProgress(query, change));
  }

  /**
   * Records that a server is working. A gap of more than `maxGapMs` since any server's last heartbeat is stored as a
   * downtime. Returns the downtimes that end after `after`.
   */
  heartbeat(now: number, maxGapMs: number, after: number): Promise<Downtime[]> {
    return this.sql.transaction(async (query) => {
      // `seen_at` starts at 0, so all time before the first heartbeat counts as downtime.
      const [last] = await query<{ seen_at: number }>(
        'INSERT INTO heartbeat VALUES (1, 0) ON CONFLICT (id) DO UPDATE SET id = 1 RETURNING seen_at',
      );
      const seenAt = last!.seen_at;
      if (now - seenAt > maxGapMs) await query('INSERT INTO downtimes VALUES ($1, $2)', [seenAt, now]);
      if (now > seenAt) await query('UPDATE heartbeat SET seen_at = $1', [now]);
      return query<Downtime>('SELECT since, until FROM downtimes WHERE until > $1 ORDER BY since', [after]);
    });
  }

  /** Deletes some games that ended before `time` with no score, and says whether more may be left. */
  deleteUnranked(time: number): Promise<boolean> {
    return this.sql.transaction(async (query) => {
      const old = await query<{ id: string }>(
        'SELECT id FROM games WHERE outcome IS NOT NULL AND score IS NULL AND updated_at < $1 ORDER BY updated_at, id LIMIT $2',
        [time, DELETED_AT_A_TIME],
      );
      for (const { id } of old) {
        for (const table of ['events', 'seats']) await query(`DELETE FROM ${table} WHERE game_id = $1`, [id]);
        await query('DELETE FROM games WHERE id = $1', [id]);
      }
      return old.length === DELETED_AT_A_TIME;
    });
  }

  close(): Promise<void> {
    return this.sql.close();
  }

  private async keepFirst<Kept extends Value>(
    table: string,
    key: string,
    column: string,
    name: string,
    candidate: Kept,
  ): Promise<Kept> {
    const select = async (): Promise<Kept | undefined> =>
      (await this.sql.query<{ kept: Kept }>(`SELECT ${column} AS kept FROM ${table} WHERE ${key} = $1`, [name]))[0]
        ?.kept;
    const known = await select();
    if (known !== undefined) return known;
    await this.sql.transaction((query) =>
      query(`INSERT INTO ${table} VALUES ($1, $2) ON CONFLICT DO NOTHING`, [name, candidate]),
    );
    return (await select())!;
  }
}

const SEAT_CHANGES = ['token_hash', 'name', 'kind', 'bank_ms', 'is_guest']
  .map((column) => `${column} = excluded.${column}`)
  .join(', ');
const INSERT_GAME = `INSERT INTO games VALUES ${placeholders(1, 14)} ON CONFLICT DO NOTHING RETURNING id`;
const UPDATE_GAME = `UPDATE games SET settings = $2, board = $3, squares = $4, density = $5, outcome = $6, score = $7, updated_at = $8,
  revision = $9, event_count = $10, ranked_seat = $11, merit = $12, is_due = $13, client = $14
  WHERE id = $1 AND revision = $9 - 1 RETURNING id`;

async function writeRecord(query: Query, record: GameRecord): Promise<boolean> {
  const values = [
    record.id,
    JSON.stringify(record.settings),
    record.board,
    record.squares,
    record.density,
    record.outcome,
    record.score,
    record.updatedAt,
    record.revision,
    record.eventCount,
    record.entry?.seat ?? null,
    record.entry?.merit ?? null,
    Number(record.isDue),
    record.client,
  ];
  return (await query(record.revision === 1 ? INSERT_GAME : UPDATE_GAME, values)).length > 0;
}

function listSeatRows({ id, seats }: GameRecord): Value[][] {
  return Object.entries(seats).map(([seat, { tokenHash, taker, bankMs }]) => [
    id,
    seat,
    tokenHash,
    taker?.name ?? null,
    taker?.kind ?? null,
    bankMs,
    taker?.guest ? 1 : 0,
  ]);
}

function listEventRows({ record: { id, eventCount }, entries }: StoredGame): Value[][] {
  return entries.map(({ event, memory }, at) => [
    id,
    eventCount - entries.length + at,
    JSON.stringify(event),
    JSON.stringify(memory) ?? null,
  ]);
}

/**
 * Updates each player's best game and each score's count as games end, so that reading a board costs the same at any
 * size.
 */
async function writeScores(query: Query, records: readonly GameRecord[]): Promise<void> {
  const bests = records.map(({ id, board, seats, entry, updatedAt }) => {
    const { name, kind, guest } = seats[entry!.seat].taker!;
    return [board, name, kind, guest ? 1 : 0, entry!.merit, updatedAt, id];
  });
  for (const row of sortBy(bests, (values) => JSON.stringify(values.slice(0, 4)))) {
    await insert(
      query,
      'bests',
      [row],
      `ON CONFLICT (board, kind, name, is_guest) DO UPDATE
       SET merit = excluded.merit, ended_at = excluded.ended_at, game_id = excluded.game_id WHERE excluded.merit > bests.merit`,
    );
  }
  for (const row of sortBy(
    records.map(({ board, score }) => [board, Math.round(100 * score!) / 100, 1]),
    String,
  ))
    await insert(
      query,
      'score_counts',
      [row],
      'ON CONFLICT (board, score) DO UPDATE SET games = score_counts.games + 1',
    );
}
