// A player's rating is not stored. It is a fold over the first tries, so merged progress has one rating too.
import type { PuzzleTries, SharedProgress } from '@squarena/client';
import { FIRST_RATING, PUZZLE_DEVIATION, type Rating, updateRating } from '@squarena/levels';

export type RatedTry = PuzzleTries['first'] & {
  readonly id: string;
  /** The player's rating before and after the try. */
  readonly before: Rating;
  readonly after: Rating;
};

/** The first try at each puzzle, from the earliest on. */
export function listRatedTries({ puzzles }: Pick<SharedProgress, 'puzzles'>): RatedTry[] {
  const tries = Object.entries(puzzles)
    .map(([id, { first }]) => ({ id, ...first }))
    .sort((a, b) => a.at - b.at || (a.id < b.id ? -1 : 1));
  let after = FIRST_RATING;
  return tries.map((tried) => {
    const before = after;
    after = updateRating(before, { rating: tried.rating, deviation: PUZZLE_DEVIATION }, tried.isSolved);
    return { ...tried, before, after };
  });
}
