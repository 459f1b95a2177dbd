import { choosePerfectSide } from '@squarena/grid';
import type { AdversaryEntry } from './entry.ts';

export const perfect: AdversaryEntry = {
  name: 'perfect',
  summary: 'solves the grid game: never misses a win, and otherwise sets the best trap',
  citation: 'Squarena',
  game: 'grid',
  takes: ['container', 'sides', 'budget', 'squares', 'steps'],
  searches: true,
  create: ({ seed = 1, steps }) => ({ next: (state) => choosePerfectSide(state, seed, steps) }),
};
