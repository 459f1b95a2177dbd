import { BOARDS } from '@squarena/client';
import { formatPercent, survivalSide, UNIT_SQUARE } from '@squarena/core';
import { today } from '@squarena/levels';
import * as z from 'zod/mini';
import { randomSeed } from '../secrets.ts';
import { practice, seed } from './fields.ts';
import type { FieldsFor, Mode } from './mode.ts';

/** Place random squares until one does not fit. A ranked game has the day's squares, the same for everyone. */
export const survival: Mode<FieldsFor<'survival'>> = {
  name: 'survival',
  fields: z.object({ seed, practice }),

  async setUp({ seed, practice = false }, { dailySeed }) {
    const settings = { mode: 'survival', game: 'survival', container: UNIT_SQUARE, practice } as const;
    if (practice || seed !== undefined) return { settings: { ...settings, seed: seed ?? randomSeed() }, board: null };
    const day = today();
    return { settings: { ...settings, day, seed: await dailySeed(day) }, board: BOARDS.survival(day) };
  },

  nextSide: ({ squares }, { seed }) => survivalSide(seed!, squares.length),

  leaderboards: {
    seat: 'placer',
    lowerIsBetter: false,
    countsFirstTry: true,
    list: (day) => [{ id: BOARDS.survival(day), title: `Daily survival, ${day}`, measure: 'Filled', builtInsPlay: {} }],
    score: ({ density }) => density,
  },

  words: {
    // U+2011 is a hyphen at which no line breaks.
    title: ({ day }) => (day ? `Daily survival, ${day.replaceAll('-', '\u2011')}` : 'Survival'),
    goal: () => 'Place each square for good, until one no longer fits. The area filled is the score.',
    result: ({ density }) => `${formatPercent(density)} filled`,
  },

  rematch: ({ practice }) => ({ mode: 'survival', practice }),
};
