import type { Random } from '@squarena/core';
import { FIRST_RATING, PUZZLE_DEVIATION, updateRating } from '../../rating.ts';
import { choosePuzzle } from '../choose.ts';
import { type PuzzlePlayer, startPuzzle } from '../turn.ts';

/** The rating of a new player after so many puzzles, each chosen near its rating at the time. */
export async function settleRating(player: PuzzlePlayer, puzzles: number, random: Random): Promise<number> {
  const played = new Set<string>();
  let own = FIRST_RATING;
  for (let count = 0; count < puzzles; count++) {
    const puzzle = await choosePuzzle({ rating: own.rating, isExcluded: (id) => played.has(id), random });
    played.add(puzzle.id);
    const hasWon = startPuzzle(puzzle).isSolvedBy(player);
    own = updateRating(own, { rating: puzzle.rating, deviation: PUZZLE_DEVIATION }, hasWon);
  }
  return own.rating;
}
