// The puzzles' part of a player's progress.
import type { PuzzleTries, SharedProgress } from '@squarena/client';
import { listRatedTries } from '@squarena/host';
import { FIRST_RATING, type Rating } from '@squarena/levels';
import { addProgress, readProgress } from './progress.ts';

/** A missed puzzle comes back after this many new ones, or after this long. By then its answer must be found again. */
const DUE_AFTER = { newPuzzles: 5, ms: 12 * 3_600_000 };

/** Only a puzzle's first try moves the rating. A missed puzzle comes back until it is solved when it is due. */
export function notePuzzleTry({ id, rating }: { id: string; rating: number }, isSolved: boolean): void {
  const progress = readProgress();
  // Tries keep their order even when the clock is set back.
  const at = Math.max(Date.now(), ...Object.values(progress.puzzles).map((tries) => findLatest(tries) + 1));
  const outcome = isSolved ? isDue(progress, id) && { solvedAt: at } : { missedAt: at };
  addProgress({ puzzles: { [id]: { first: { at, rating: Math.round(rating), isSolved }, ...outcome } } });
}

export function findRating(progress: SharedProgress): Rating {
  return listRatedTries(progress).at(-1)?.after ?? FIRST_RATING;
}

export function hasTried({ puzzles }: SharedProgress, id: string): boolean {
  return Object.hasOwn(puzzles, id);
}

/** The id of the missed puzzle that has waited longest, once it has waited enough. */
export function findDuePuzzle(progress: SharedProgress): string | undefined {
  const [oldest] = Object.entries(progress.puzzles)
    .filter(([, tries]) => isMissed(tries))
    .sort(([, a], [, b]) => a.missedAt! - b.missedAt!);
  return oldest && isDue(progress, oldest[0]) ? oldest[0] : undefined;
}

export function isMissed({ missedAt = -1, solvedAt = -1 }: PuzzleTries): boolean {
  return missedAt > solvedAt;
}

function isDue(progress: SharedProgress, id: string): boolean {
  if (!hasTried(progress, id) || !isMissed(progress.puzzles[id]!)) return false;
  const missedAt = progress.puzzles[id]!.missedAt!;
  const newPuzzles = Object.values(progress.puzzles).filter(({ first }) => first.at > missedAt).length;
  return newPuzzles >= DUE_AFTER.newPuzzles || Date.now() - missedAt >= DUE_AFTER.ms;
}

/** `solved` is how many puzzles a run of Streak has solved so far. */
export function noteStreak(solved: number): void {
  addProgress({ bestStreak: solved });
}

function findLatest({ first, missedAt = 0, solvedAt = 0 }: PuzzleTries): number {
  return Math.max(first.at, missedAt, solvedAt);
}
