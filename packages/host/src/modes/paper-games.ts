// The growth and budget games of Fekete and Hoffmann, which several modes play with different people in the seats.
import { formatFraction, formatNumber, formatPercent, type GameState } from '@squarena/core';
import type { ModeWords } from './mode.ts';

export const PAR = 3 / 7;

/** Whoever resigns a growth game has not met the adversary's worst. */
export function scoreGrowth({ end, minDensity }: GameState): number | null {
  return end!.outcome === 'finished' ? minDensity : null;
}

export const PAPER_GAME_WORDS: ModeWords = {
  title: ({ game, budget }) => (game === 'growth' ? 'Growth' : `Budget ${formatFraction(budget!)}`),

  goal({ game, budget }, seat) {
    if (game === 'growth') {
      return seat === 'offerer'
        ? 'Offer squares that leave the growing box as empty as possible, then stop. The lowest density counts.'
        : 'Place each square for good. The box grows from its corner to hold them all; the emptiest it ever gets is the score. Par is 3/7.';
    }
    return seat === 'offerer'
      ? `Offer a square that cannot be placed, without passing a total area of ${formatFraction(budget!)}.`
      : `Place every square for good. The adversary may offer ${formatFraction(budget!)} of the box in all, and wins if one square does not fit.`;
  },

  result(state, seat) {
    if (state.game !== 'growth') {
      if (state.offer) return seat === 'offerer' ? 'You win: the square was not placed' : 'The adversary wins';
      return seat === 'offerer' ? 'Every square was placed: you lose' : 'Every square placed: a win';
    }
    const score = scoreGrowth(state);
    if (score === null) return 'Given up';
    if (seat === 'offerer') return `You forced the box down to ${formatPercent(score)}`;
    const verdict = score >= PAR ? 'par reached' : `${formatNumber(100 * (PAR - score), 2)} points under par`;
    return `${formatPercent(score)}: ${verdict}`;
  },
};
