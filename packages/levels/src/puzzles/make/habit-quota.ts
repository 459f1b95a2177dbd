import type { Turn } from '../turn.ts';
import { KNOWN_HABITS } from './habits.ts';

/** The share of a tier's hard puzzles that one habit may win. None at all would only make the opposite habit strong. */
const MOST_SHARE = { placer: 0.1, offerer: 0.17 };

/** Counts the wins of each known habit among the hard puzzles of one tier. */
export class HabitQuota {
  private readonly wins = new Map<unknown, number>();
  private puzzles = 0;

  /** Counts a puzzle, unless a habit that has had its share would win it. Returns whether it did. */
  admit(first: Turn): boolean {
    const winners = KNOWN_HABITS[first.seat].filter((habit) => first.isSolvedBy(habit));
    const most = 1 + MOST_SHARE[first.seat] * this.puzzles;
    if (winners.some((habit) => (this.wins.get(habit) ?? 0) >= most)) return false;
    for (const habit of winners) this.wins.set(habit, (this.wins.get(habit) ?? 0) + 1);
    this.puzzles++;
    return true;
  }
}
