import { BUDGET_LEVELS } from '@squarena/client';

/** What is known of each of `BUDGET_LEVELS`. */
const KNOWN = [
  'Can always be won, with room to spare. Keep one big corner free.',
  'Can always be won: Fekete and Hoffmann’s Recursive Shelf does it.',
  'Can always be won: Brubach’s algorithm does it. No higher budget is known to be safe.',
  'Nobody knows whether this can always be won.',
  'Whether this can always be won is an open problem. Any more cannot: two squares over 1/2 never fit.',
];

export const BUDGETS: readonly { budget: number; known: string }[] = BUDGET_LEVELS.map((budget, at) => ({
  budget,
  known: KNOWN[at]!,
}));
