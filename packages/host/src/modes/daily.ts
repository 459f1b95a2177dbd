import { BOARDS } from '@squarena/client';
import { InputError } from '@squarena/core';
import { findDaily, numberDay, scoreCells, today } from '@squarena/levels';
import * as z from 'zod/mini';
import { builtInName, practice } from './fields.ts';
import { GRID_WORDS, setUpPuzzle } from './grid-games.ts';
import type { FieldsFor, Mode } from './mode.ts';

/** One board a day, the same for everyone. Only today's is ranked. */
export const daily: Mode<FieldsFor<'daily'>> = {
  name: 'daily',
  fields: z.object({ day: z.optional(builtInName), practice }),

  setUp({ day = today(), practice = false }) {
    const puzzle = findDaily(day);
    if (day > today()) throw new InputError(`the board of ${day} is not out yet`);
    const board = day === today() && !practice ? BOARDS.daily(day) : null;
    return { settings: { mode: 'daily', ...setUpPuzzle(puzzle), day, practice }, board };
  },

  leaderboards: {
    seat: 'placer',
    lowerIsBetter: false,
    countsFirstTry: true,
    list: (day) => [
      {
        id: BOARDS.daily(day),
        title: `Daily board, ${day}`,
        measure: 'Cells',
        formatScore: String,
        given: countGiven(day),
      },
    ],
    score: scoreCells,
  },

  words: { ...GRID_WORDS, title: ({ day }) => `Daily ${numberDay(day!) + 1}` },
  rematch: ({ day }) => ({ mode: 'daily', day, practice: true }),
};

/** A board's address may name any day, also one that has no board. */
function countGiven(day: string): number {
  return numberDay(day) >= 0 ? findDaily(day).squares.length : 0;
}
