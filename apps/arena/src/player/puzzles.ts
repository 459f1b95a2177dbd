// The puzzles' part of a player's progress.
import type { PuzzleTries, SharedProgress } from '@squarena/client';
import { listRatedTries } from '@squarena/host';
import { FIRST_RATING, type Rating } from '@squarena/levels';
import { addProgress, readProgress } from './progress.ts';

/** A missed puzzle comes back after this many new ones, or after this long. By then its answer must be found again. */
const DUE_AFTER = { newPuzzles: 5, ms: 12 * 3_600_000 };

/** Only a puzzle's first try moves the rating. A later one decides whether the puzzle comes back. */
export function notePuzzleTry({ id, rating }: { id: string; rating: number }, isSolved: boolean): void {
  const progress = readProgress();
  // Tries keep their order even when the clock is set back.
  const at = Math.max(Date.now(), ...Object.values(progress.puzzles).map((tries) => findLatest(tries) + 1));
  const outcome = isSolved ? hasTried(progress, id) && { solvedAt: at } : { missedAt: at };
  addProgress({ puzzles: { [id]: { first: { at, rating: Math.round(rating), isSolved }, ...outcome } } });
}

export function findRating(progress: SharedProgress): Rating {
  return listRatedTries(progress).at(-1)?.after ?? FIRST_RATING;
}

export function hasTried({ puzzles }: SharedProgress, id: string): boolean {
  return Object.hasOwn(puzzles, id);
}

/** The id of the missed puzzle that has waited longest, once it has waited enough. */
export function findDuePuzzle({ puzzles }: SharedProgress): string | undefined {
  const [oldest] = Object.entries(puzzles)
    .filter(([, { missedAt = -1, solvedAt = -1 }]) => missedAt > solvedAt)
    .map(([id, { missedAt }]) => ({ id, missedAt: missedAt! }))
    .sort((a, b) => a.missedAt - b.missedAt);
  if (!oldest) return undefined;
  const newPuzzles = Object.values(puzzles).filter(({ first }) => first.at > oldest.missedAt).length;
  return newPuzzles >= DUE_AFTER.newPuzzles || Date.now() - oldest.missedAt >= DUE_AFTER.ms ? oldest.id : undefined;
}

/** `solved` is how many puzzles a run of Streak has solved so far. */
export function noteStreak(solved: number): void {
  addProgress({ bestStreak: solved });
}

export function findBestStreak({ bestStreak }: SharedProgress): number {
  return bestStreak;
}

function findLatest({ first, missedAt = 0, solvedAt = 0 }: PuzzleTries): number {
  return Math.max(first.at, missedAt, solvedAt);
}
