import { findLevel, numberLevel } from '@squarena/levels';
import * as z from 'zod/mini';
import { builtInName, practice } from './fields.ts';
import { GRID_WORDS, setUpPuzzle } from './grid-games.ts';
import type { FieldsFor, Mode } from './mode.ts';

/** A level is the same puzzle each time, so it is never ranked. */
export const level: Mode<FieldsFor<'level'>> = {
  name: 'level',
  fields: z.object({ level: builtInName, practice }),

  setUp({ level: id, practice = false }) {
    const puzzle = findLevel(id);
    return { settings: { mode: 'level', ...setUpPuzzle(puzzle), level: id, practice }, board: null, seat: puzzle.seat };
  },

  words: {
    ...GRID_WORDS,
    title: (info) => `Level ${numberLevel(findLevel(info.level!))}`,
    goal: (info, seat) => findLevel(info.level!).lesson ?? GRID_WORDS.goal(info, seat),
  },

  rematch: (info) => ({ mode: 'level', level: info.level! }),
};
