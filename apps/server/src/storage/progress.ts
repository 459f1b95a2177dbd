// Adds to a key's progress, and moves the ratings of the puzzles that are new to it.
import { MOST_PROGRESS_BYTES, type SharedProgress } from '@squarena/client';
import { listRatedTries, mergeProgress, type RatedTry } from '@squarena/host';
import { FIRST_RATING, PUZZLE_DEVIATION, type Rating, updateRating } from '@squarena/levels';
import { insert, type Query, sortBy } from './sql.ts';

export interface ProgressChange {
  /** The hash of the player's key. */
  readonly holder: string;
  readonly progress: Partial<SharedProgress>;
  /** The first rating of each of its puzzles that this server knows. Tries at any other move nothing. */
  readonly firstRatings: ReadonlyMap<string, number>;
}

/** Runs inside a transaction. Gives false, and adds nothing, if the progress would grow too large. */
export async function writeProgress(
  query: Query,
  { holder, progress, firstRatings }: ProgressChange,
): Promise<boolean> {
  // An update that changes nothing locks the row, so that two servers take turns.
  const [row] = await query<{ progress: string }>(
    "INSERT INTO progress VALUES ($1, '{}') ON CONFLICT (holder) DO UPDATE SET holder = $1 RETURNING progress",
    [holder],
  );
  const before: Partial<SharedProgress> = JSON.parse(row!.progress);
  const after = mergeProgress(before, progress);
  const text = JSON.stringify(after);
  if (text.length > MOST_PROGRESS_BYTES) return false;
  await query('UPDATE progress SET progress = $2 WHERE holder = $1', [holder, text]);
  const fresh = new Set([...firstRatings.keys()].filter((id) => !Object.hasOwn(before.puzzles ?? {}, id)));
  const tries = fresh.size > 0 ? listRatedTries(after).filter(({ id }) => fresh.has(id)) : [];
  await movePuzzleRatings(query, tries, firstRatings);
  return true;
}

async function movePuzzleRatings(
  query: Query,
  tries: readonly RatedTry[],
  firstRatings: ReadonlyMap<string, number>,
): Promise<void> {
  // Every server locks rows in the same order, so that no two wait for each other.
  const ordered = sortBy(tries, ({ id }) => id);
  const rows = await insert<Rating & { id: string }>(
    query,
    'puzzle_ratings',
    ordered.map(({ id }) => [id, firstRatings.get(id)!, PUZZLE_DEVIATION, FIRST_RATING.volatility]),
    'ON CONFLICT (id) DO UPDATE SET id = excluded.id RETURNING *',
  );
  const ratings = new Map(rows.map((row) => [row.id, row]));
  const moved = ordered.map(({ id, before: player, isSolved }) => {
    const { rating, deviation, volatility } = updateRating(ratings.get(id)!, player, !isSolved);
    return [id, rating, deviation, volatility];
  });
  await insert(
    query,
    'puzzle_ratings',
    moved,
    'ON CONFLICT (id) DO UPDATE SET rating = excluded.rating, deviation = excluded.deviation, volatility = excluded.volatility',
  );
}
