import type { Random } from '@squarena/core';
import { FIRST_RATING } from '../rating.ts';
import { loadPuzzle, loadPuzzleRatings } from './load.ts';
import type { RatedPuzzle } from './puzzle.ts';

/** The choice is among so many of the nearest puzzles, so that players of one rating do not all get the same. */
const NEAREST = 30;
/** Where puzzles are few, none is chosen that is this much further from the rating than the nearest. */
const WIDEST_GAP = 100;

export interface PuzzleWish {
  readonly rating: number;
  /** If it excludes every puzzle, it is ignored. */
  isExcluded(id: string): boolean;
  /** Ratings that real results have moved. They replace the first ratings, also in the puzzle that is returned. */
  readonly ratings?: Readonly<Record<string, number>>;
  readonly random: Random;
}

/** A puzzle near a rating. It loads the list of ratings and one part. */
export async function choosePuzzle({ rating, isExcluded, ratings = {}, random }: PuzzleWish): Promise<RatedPuzzle> {
  // Both kinds of rating come from storage, and a damaged one must not leave the player without a puzzle.
  const wanted = Number.isFinite(rating) ? rating : FIRST_RATING.rating;
  const all = [...(await loadPuzzleRatings())].map(([id, first]) => {
    const current = Number.isFinite(ratings[id]) ? ratings[id]! : first;
    return { id, rating: current, distance: Math.abs(current - wanted) };
  });
  const allowed = all.filter(({ id }) => !isExcluded(id));
  const ranked = (allowed.length > 0 ? allowed : all).sort((a, b) => a.distance - b.distance);
  const reach = Math.min(ranked.slice(0, NEAREST).at(-1)!.distance, ranked[0]!.distance + WIDEST_GAP);
  const near = ranked.filter(({ distance }) => distance <= reach);
  const chosen = near[Math.floor(random() * near.length)]!;
  return { ...(await loadPuzzle(chosen.id)), rating: chosen.rating };
}
