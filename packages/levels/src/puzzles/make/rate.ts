import type { Random } from '@squarena/core';
import type { Turn } from '../turn.ts';
import { drawRater, RATERS } from './raters.ts';

const GAMES = 24;
const RATINGS = { least: 300, most: 3000, step: 10 };

export interface Trial {
  readonly rating: number;
  /** The share of games that were won by the raters who check no list longer than one square. */
  readonly luck: number;
}

/** Lets every rater play, and finds the rating at which Elo's formula expects as many wins as they had. */
export function ratePuzzle(first: Turn, random: Random): Trial {
  const shares = RATERS.map(
    (rater) => Array.from({ length: GAMES }).filter(() => first.isSolvedBy(drawRater(rater, random))).length / GAMES,
  );
  const expectShares = (rating: number): number[] =>
    RATERS.map((rater) => 1 / (1 + 10 ** ((rating - rater.rating) / 400)));
  let rating = RATINGS.least;
  while (rating < RATINGS.most && average(expectShares(rating)) > average(shares)) rating += RATINGS.step;
  return { rating, luck: average(shares.filter((_, at) => RATERS[at]!.lookAhead <= 1)) };
}

function average(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value) / values.length;
}
