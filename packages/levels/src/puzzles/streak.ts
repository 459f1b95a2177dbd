const FIRST_STEP = 300;
const RISE = 50;

/** The rating to ask for in a Streak. Past the hardest puzzles it goes on rising, and so asks for the hardest left. */
export function rateStreakStep(solved: number): number {
  return FIRST_STEP + RISE * solved;
}
