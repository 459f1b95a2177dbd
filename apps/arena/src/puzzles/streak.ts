import { choosePuzzle, loadPuzzle, type RatedPuzzle, rateStreakStep } from '@squarena/levels/puzzles';
import { noteStreak } from '../player/puzzles.ts';
import { recall, remember } from '../player/storage.ts';

const KEY = 'streak/1';
const MOST_DRAWN = 30;

/** The run under way. It is stored, so that a reload neither ends it nor swaps a hard puzzle for another. */
interface Run {
  /** The ids of the puzzles so far. The one after those that are solved is being played. */
  readonly ids: readonly string[];
  readonly solved: number;
}

function readRun(): Run {
  return recall<Run>(KEY) ?? { ids: [], solved: 0 };
}

/** The puzzle that the run is at, and how many it has solved. */
export async function goOnWithStreak(): Promise<{ puzzle: RatedPuzzle; solved: number }> {
  const { ids, solved } = readRun();
  if (ids[solved]) return { puzzle: await loadPuzzle(ids[solved]), solved };
  const wish = { rating: rateStreakStep(solved), isExcluded: (id: string) => ids.includes(id), random: Math.random };
  const puzzle = await choosePuzzle(wish);
  remember(KEY, { ids: [...ids, puzzle.id], solved });
  return { puzzle, solved };
}

/** A mistake ends the run. It returns false, and changes nothing, if the run has gone on in another tab. */
export function noteStreakResult(id: string, isSolved: boolean): boolean {
  const { ids, solved } = readRun();
  if (ids[solved] !== id) return false;
  remember(KEY, isSolved ? { ids, solved: solved + 1 } : { ids: [], solved: 0 });
  if (isSolved) noteStreak(solved + 1);
  return true;
}

export function writeStreakText(solved: number, best: number, address: string): string {
  const bar = solved > MOST_DRAWN ? `🟩×${solved} 🟥` : `${'🟩'.repeat(solved)}🟥`;
  return [`Squarena Streak: ${solved} (best ${best})`, bar, address].join('\n');
}
