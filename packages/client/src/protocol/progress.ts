// What a player has done, as devices, servers and files exchange it. Fields may be added, but never changed.
import * as z from 'zod/mini';

const id = z.string().check(z.regex(/^[a-z\d][\w./-]{0,63}$/i));
const day = z.iso.date();
const count = z.int().check(z.nonnegative(), z.maximum(100_000));
const stars = z.int().check(z.nonnegative(), z.maximum(3));
/** Milliseconds since 1970, up to the last that a `Date` can hold. */
const time = z.int().check(z.nonnegative(), z.maximum(8.64e15));

const dailyResult = z.object({ cells: count, budget: count.check(z.positive()), stars });

const dailyTry = z.object({
  gameId: id,
  /** Whether it was started on its own day. */
  isOnTime: z.boolean(),
  startedAt: z.optional(time),
  /** There is none while the game is open, or once it has become practice. */
  result: z.optional(dailyResult.check(z.refine(({ cells, budget }) => cells <= budget, 'more cells than the budget'))),
});

const puzzleTries = z.object({
  /** The try that moves ratings. `rating` is the one that the puzzle had then. */
  first: z.object({ at: time, rating: z.number().check(z.nonnegative(), z.maximum(10_000)), isSolved: z.boolean() }),
  /** The time of the latest miss. */
  missedAt: z.optional(time),
  /** The time of the latest solution that followed a miss. */
  solvedAt: z.optional(time),
});

const whole = z.object({
  /** The stars for each level's id. A level that was won only with help has 0. */
  stars: z.record(id, stars),
  /** For each level's id, the last day on which the player was shown a part of its answer. */
  helped: z.record(id, day),
  /** For each mode with a game of the day, the last day whose game the player has ended. */
  played: z.record(id, day),
  /** The try that counts at each day's board. */
  days: z.record(day, dailyTry),
  puzzles: z.record(id, puzzleTries),
  bestStreak: count,
  /** The budgets of the ladder that were won. */
  budgets: z.record(id, z.literal(true)),
});

/** Any part may be left out. */
export const PROGRESS = z.partial(whole);

export type SharedProgress = z.infer<typeof whole>;
export type DailyResult = z.infer<typeof dailyResult>;
export type DailyTry = z.infer<typeof dailyTry>;
export type PuzzleTries = z.infer<typeof puzzleTries>;
