// Glickman's Glicko-2, for players and for puzzles. Each puzzle that is played is a rating period of its own.
/// <reference path="./glicko2.d.ts" />
import { Glicko2 } from 'glicko2';

export interface Rating {
  readonly rating: number;
  /** How unsure the rating is: the true one lies within two deviations of it, 19 times in 20. */
  readonly deviation: number;
  /** How much the true rating is expected to change with each game. */
  readonly volatility: number;
}

/** A new player starts among the easy puzzles, and the wide deviation lets a strong one leave them in a few wins. */
export const FIRST_RATING: Rating = { rating: 800, deviation: 350, volatility: 0.06 };

/** The deviation of a puzzle that only simulated players have rated. People may find it easier or harder. */
export const PUZZLE_DEVIATION = 150;

/** No rating falls below this. The library would take a rating of 0 for a missing one. */
export const LEAST_RATING = 100;

/** The rating after one game. It serves a puzzle too, whose opponent is the player, and which wins if the player fails. */
export function updateRating(own: Rating, opponent: Pick<Rating, 'rating' | 'deviation'>, hasWon: boolean): Rating {
  const period = new Glicko2();
  const player = period.makePlayer(Math.max(LEAST_RATING, own.rating), own.deviation, own.volatility);
  const other = period.makePlayer(Math.max(LEAST_RATING, opponent.rating), opponent.deviation);
  period.updateRatings([[player, other, hasWon ? 1 : 0]]);
  return {
    rating: Math.max(LEAST_RATING, player.getRating()),
    deviation: Math.min(FIRST_RATING.deviation, player.getRd()),
    volatility: player.getVol(),
  };
}
