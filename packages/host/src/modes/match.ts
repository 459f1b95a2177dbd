import { UNIT_SQUARE } from '@squarena/core';
import * as z from 'zod/mini';
import { budget, seat } from './fields.ts';
import type { FieldsFor, Mode } from './mode.ts';
import { PAPER_GAME_WORDS } from './paper-games.ts';

/** Two seats: one offers and the other places. Never ranked, since one person could hold both. */
export const match: Mode<FieldsFor<'match'>> = {
  name: 'match',
  fields: z.object({ game: z.enum(['growth', 'budget']), budget, seat }),

  setUp({ game, budget = 1 / 2, seat }) {
    const box = game === 'growth' ? ({ container: 'dynamic' } as const) : { container: UNIT_SQUARE, budget };
    return { settings: { mode: 'match', game, ...box, practice: false }, board: null, seat, isInvitation: true };
  },

  words: PAPER_GAME_WORDS,
  rematch: ({ game, budget }, seat) => ({ mode: 'match', game: game === 'growth' ? game : 'budget', budget, seat }),
};
