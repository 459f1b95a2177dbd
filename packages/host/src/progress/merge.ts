// Each field of a progress only rises, in an order of its own. So merging is commutative, associative and idempotent:
// devices may exchange what they have in any order, any number of times, and end with the same.
import type { DailyTry, PuzzleTries, SharedProgress } from '@squarena/client';

type Entries<Value> = Readonly<Record<string, Value>>;
type Rank = readonly (number | string)[];

export function mergeProgress(a: Partial<SharedProgress>, b: Partial<SharedProgress>): SharedProgress {
  return {
    stars: mergeEntries(a.stars, b.stars, Math.max),
    helped: mergeEntries(a.helped, b.helped, chooseLaterDay),
    played: mergeEntries(a.played, b.played, chooseLaterDay),
    days: mergeEntries(a.days, b.days, (one, other) => chooseHigher(one, other, rankDailyTry)),
    puzzles: mergeEntries(a.puzzles, b.puzzles, mergePuzzleTries),
    bestStreak: Math.max(a.bestStreak ?? 0, b.bestStreak ?? 0),
    budgets: { ...a.budgets, ...b.budgets },
  };
}

/** The part of `progress` that would change `known`, or null if there is none. */
export function findNews(known: SharedProgress, progress: Partial<SharedProgress>): Partial<SharedProgress> | null {
  const { bestStreak, ...merged } = mergeProgress(known, progress);
  const news: [string, unknown][] = bestStreak > known.bestStreak ? [['bestStreak', bestStreak]] : [];
  for (const [field, entries] of Object.entries(merged)) {
    const before: Entries<unknown> = known[field as keyof typeof merged];
    // A merge that changes nothing gives back the very value that it was given first.
    const changed = Object.entries(entries).filter(([id, value]) => value !== before[id]);
    if (changed.length > 0) news.push([field, Object.fromEntries(changed)]);
  }
  return news.length > 0 ? Object.fromEntries(news) : null;
}

function mergeEntries<Value>(
  a: Entries<Value> = {},
  b: Entries<Value> = {},
  merge: (one: Value, other: Value) => Value,
): Record<string, Value> {
  const merged = { ...a };
  for (const [id, value] of Object.entries(b)) merged[id] = Object.hasOwn(a, id) ? merge(a[id]!, value) : value;
  return merged;
}

/** Of two tries at one board, the one that keeps the streak counts, then the better one, then the earlier one. */
function rankDailyTry({ gameId, isOnTime, startedAt = -1, result }: DailyTry): Rank {
  const { cells = 0, budget = 0, stars = 0 } = result ?? {};
  return [Number(result !== undefined), Number(isOnTime), stars, cells, -startedAt, gameId, budget];
}

function mergePuzzleTries(a: PuzzleTries, b: PuzzleTries): PuzzleTries {
  const first = chooseHigher(a.first, b.first, ({ at, isSolved, rating }) => [-at, Number(isSolved), rating]);
  const [missedAt, solvedAt] = [chooseLater(a.missedAt, b.missedAt), chooseLater(a.solvedAt, b.solvedAt)];
  if (first === a.first && missedAt === a.missedAt && solvedAt === a.solvedAt) return a;
  return { first, ...(missedAt !== undefined && { missedAt }), ...(solvedAt !== undefined && { solvedAt }) };
}

function chooseLaterDay(a: string, b: string): string {
  return chooseHigher(a, b, (day) => [day]);
}

function chooseLater(a?: number, b?: number): number | undefined {
  return (b ?? -1) > (a ?? -1) ? b : a;
}

/** `rank` must tell any two values apart that differ, or the choice would depend on the order. */
function chooseHigher<Value>(a: Value, b: Value, rank: (value: Value) => Rank): Value {
  const [first, second] = [rank(a), rank(b)];
  const at = first.findIndex((part, index) => part !== second[index]);
  return at >= 0 && second[at]! > first[at]! ? b : a;
}
