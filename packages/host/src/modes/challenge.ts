import { BOARDS } from '@squarena/client';
import { documentOfGame, formatPercent, type GameState } from '@squarena/core';
import { ALGORITHMS, defaultContainerOf, findAlgorithm, scoreDuel } from '@squarena/online';
import * as z from 'zod/mini';
import { titleOfBuiltIn } from './built-in-titles.ts';
import { builtInName } from './fields.ts';
import type { FieldsFor, Mode } from './mode.ts';
import { PAPER_GAME_WORDS } from './paper-games.ts';

/** Be the adversary of a built-in algorithm. */
export const challenge: Mode<FieldsFor<'challenge'>> = {
  name: 'challenge',
  fields: z.object({ algorithm: builtInName }),

  setUp({ algorithm }) {
    const container = defaultContainerOf(findAlgorithm(algorithm));
    const game = container === 'dynamic' ? 'growth' : 'budget';
    return {
      settings: { mode: 'challenge', game, container, algorithm, practice: false },
      board: BOARDS.challenge(algorithm),
      seat: 'offerer',
    };
  },

  leaderboards: {
    seat: 'offerer',
    lowerIsBetter: true,
    list: () =>
      ALGORITHMS.map((entry) => ({
        id: BOARDS.challenge(entry.name),
        title: `Be the adversary of ${titleOfBuiltIn(entry.name)}`,
        measure: defaultContainerOf(entry) === 'dynamic' ? 'Lowest density' : 'Breaking area',
      })),
    score,
  },

  words: {
    title: () => 'Be the adversary',
    goal: (info) =>
      info.game === 'growth'
        ? PAPER_GAME_WORDS.goal(info, 'offerer')
        : 'Offer squares until one is not placed. The less area that takes, the better.',
    result(state, seat, info) {
      if (state.game === 'growth') return PAPER_GAME_WORDS.result(state, seat, info);
      return state.offer
        ? `${seat ? 'You broke it' : 'Broken'} with ${formatPercent(score(state)!)} of the box`
        : 'The algorithm placed every square';
    },
  },

  rematch: ({ placer }) => ({ mode: 'challenge', algorithm: placer!.name }),
};

function score(state: GameState): number | null {
  return state.game === 'growth' ? scoreDuel(state) : (documentOfGame(state).breakingArea ?? null);
}
