export type Value = string | number | null;

/** Runs one statement, whose values are $1, $2 and so on. */
export type Query = <Row = never>(text: string, values?: readonly Value[]) => Promise<Row[]>;

/** A SQLite or PostgreSQL database, for the SQL that both understand. */
export interface Sql {
  readonly query: Query;
  /** The transaction is on disk by the time the promise resolves. */
  transaction<Result>(work: (query: Query) => Promise<Result>): Promise<Result>;
  close(): Promise<void>;
}

/** Every table, each after those that it refers to. */
export const TABLES = [
  'games',
  'seats',
  'events',
  'bests',
  'score_counts',
  'daily_seeds',
  'claims',
  'downtimes',
  'heartbeat',
  'progress',
  'puzzle_ratings',
] as const;

const ROWS_IN_INSERT = 64;

export function checkVersion(version: number, known: number): void {
  if (version > known)
    throw new Error(`its database has schema version ${version}, from a newer Squarena; this one knows up to ${known}`);
}

/** `($1, $2), ($3, $4)` for two rows of two values. */
export function placeholders(rows: number, columns: number): string {
  const row = (first: number): string =>
    `(${Array.from({ length: columns }, (_, at) => `$${first + at + 1}`).join(', ')})`;
  return Array.from({ length: rows }, (_, at) => row(at * columns)).join(', ');
}

/** Gives the rows that `onConflict` returns, if it has a RETURNING clause. */
export async function insert<Row = never>(
  query: Query,
  table: string,
  rows: readonly (readonly Value[])[],
  onConflict = '',
): Promise<Row[]> {
  const returned: Row[] = [];
  for (let at = 0; at < rows.length; at += ROWS_IN_INSERT) {
    const some = rows.slice(at, at + ROWS_IN_INSERT);
    const text = `INSERT INTO ${table} VALUES ${placeholders(some.length, some[0]!.length)} ${onConflict}`;
    returned.push(...(await query<Row>(text, some.flat())));
  }
  return returned;
}

/** Sorts by code units, because a locale's order can differ between machines. */
export function sortBy<Item>(items: readonly Item[], key: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));
}
