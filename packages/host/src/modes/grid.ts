import { findOfferFault, GRID_LIMITS, InputError, startGridGame } from '@squarena/core';
import { startState } from '@squarena/grid';
import * as z from 'zod/mini';
import { randomSeed } from '../secrets.ts';
import { practice, seat, seed } from './fields.ts';
import { GRID_WORDS, seatSolver } from './grid-games.ts';
import type { FieldsFor, Mode } from './mode.ts';

const square = z.object({ x: z.number(), y: z.number(), side: z.number() });

/** The grid game in either seat, against the solver or against whoever is invited. */
export const grid: Mode<FieldsFor<'grid'>> = {
  name: 'grid',
  fields: z.object({
    container: z.number(),
    sides: z.array(z.number()).check(z.maxLength(GRID_LIMITS.container)),
    budget: z.number(),
    squares: z.optional(z.array(square).check(z.maxLength(GRID_LIMITS.container ** 2))),
    offer: z.optional(z.number()),
    seat: z.optional(seat),
    invite: z.optional(z.boolean()),
    seed,
    practice,
  }),

  setUp({ seat = 'placer', invite = false, seed = randomSeed(), practice = false, offer, ...game }) {
    const fault = offer === undefined ? null : findOfferFault(offer, startState(game));
    if (fault) throw new InputError(fault.reason).at('offer');
    const solver = invite ? {} : seatSolver(seat, seed);
    const settings = { mode: 'grid', ...startGridGame(game), offer, ...solver, practice: practice && !invite };
    return { settings, board: null, seat, isInvitation: invite };
  },

  words: GRID_WORDS,

  rematch: ({ grid, budget, practice, placer, offerer }, seat) => ({
    mode: 'grid',
    ...grid!,
    budget: budget!,
    seat,
    invite: placer?.kind !== 'built-in' && offerer?.kind !== 'built-in',
    practice,
  }),
};
