import { BOARDS, BUDGET_LEVELS } from '@squarena/client';
import { formatFraction, formatPercent, InputError } from '@squarena/core';
import { ADVERSARIES, findAdversary, PAR, scoreDuel, setUpDuel } from '@squarena/online';
import * as z from 'zod/mini';
import { randomSeed } from '../secrets.ts';
import { titleOfBuiltIn } from './built-in-titles.ts';
import { budget, builtInName, practice, seed } from './fields.ts';
import type { Board, FieldsFor, Mode } from './mode.ts';
import { PAPER_GAME_WORDS } from './paper-games.ts';

/** Place what a built-in adversary offers. */
export const duel: Mode<FieldsFor<'duel'>> = {
  name: 'duel',
  fields: z.object({ adversary: builtInName, epsilon: z.optional(z.number()), budget, seed, practice }),

  setUp(fields) {
    const { adversary, epsilon, practice = false, seed = randomSeed() } = fields;
    if (findAdversary(adversary).game === 'grid') throw new InputError(`to play ${adversary}, use the mode grid`);
    const { game, container, budget } = setUpDuel(adversary, { ...fields, seed });
    const isStandard =
      fields.seed === undefined && epsilon === undefined && (budget === undefined || BUDGET_LEVELS.includes(budget));
    return {
      settings: { mode: 'duel', game, container, budget, epsilon, seed, adversary, practice },
      board: isStandard && !practice ? BOARDS.duel(adversary, budget) : null,
    };
  },

  leaderboards: {
    seat: 'placer',
    lowerIsBetter: false,
    list: () =>
      ADVERSARIES.filter(({ game }) => game !== 'grid').flatMap(({ name, game }) =>
        game === 'growth' ? describeBoard(name) : BUDGET_LEVELS.map((level) => describeBoard(name, level)),
      ),
    score: (state, { adversary }) => scoreDuel(state, adversary),
  },

  words: PAPER_GAME_WORDS,
  rematch: ({ offerer, budget, epsilon, practice }) => ({
    mode: 'duel',
    adversary: offerer!.name,
    budget,
    epsilon,
    practice,
  }),
};

function describeBoard(adversary: string, budget?: number): Board {
  const best = budget === undefined ? 'the bound' : 'held out';
  return {
    id: BOARDS.duel(adversary, budget),
    title: `${budget === undefined ? 'Growing box' : `Budget ${formatFraction(budget)}`} against ${titleOfBuiltIn(adversary).toLowerCase()}`,
    measure: budget === undefined ? 'Lowest density' : 'Breaking area',
    formatScore: (score) => (score === (budget ?? PAR) ? best : formatPercent(score)),
    rewardsLength: budget === undefined,
    builtInsPlay: { adversary, budget },
  };
}
