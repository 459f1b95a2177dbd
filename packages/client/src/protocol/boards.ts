/** The budgets at which a duel is ranked. */
export const BUDGET_LEVELS: readonly number[] = [1 / 4, 11 / 32, 2 / 5, 9 / 20, 1 / 2];

/** The names of leaderboards. */
export const BOARDS = {
  duel: (adversary: string, budget?: number): string =>
    budget === undefined ? `duel/${adversary}` : `duel/${adversary}/${budget}`,
  daily: (day: string): string => `daily/${day}`,
  survival: (day: string): string => `survival/${day}`,
  challenge: (algorithm: string): string => `challenge/${algorithm}`,
};
