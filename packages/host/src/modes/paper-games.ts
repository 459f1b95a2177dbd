// The growth and budget games of Fekete and Hoffmann, which several modes play with different people in the seats.
import { formatFraction, formatPercent } from '@squarena/core';
import { PAR, scoreDuel } from '@squarena/online';
import type { ModeWords } from './mode.ts';

export const PAPER_GAME_WORDS: ModeWords = {
  title: ({ game, budget }) => (game === 'growth' ? 'Growing box' : `Budget ${formatFraction(budget!)}`),

  goal({ game, budget }, seat) {
    if (game === 'growth') {
      return seat === 'offerer'
        ? 'Offer squares that leave the growing box as empty as possible, then stop. Its emptiest moment counts.'
        : 'The box grows from its corner to hold your squares. Keep it as full as you can: its emptiest moment counts.';
    }
    return seat === 'offerer'
      ? `Offer a square that does not fit. Your squares may add up to ${formatFraction(budget!)} of the box.`
      : `Place every square. They may add up to ${formatFraction(budget!)} of the box, and you lose if one does not fit.`;
  },

  result(state, seat, { offerer }) {
    if (state.game !== 'growth') {
      if (state.offer) return seat === 'offerer' ? 'You win!' : 'The adversary wins';
      return seat === 'placer' ? 'You win!' : 'The placer held out';
    }
    const score = scoreDuel(state);
    if (score === null && !state.offer) return 'The adversary stopped';
    if (score === null) return seat === 'placer' ? 'Given up' : 'The placer gave up';
    if (seat === 'offerer') return `You forced the box down to ${formatPercent(score)}`;
    const who = seat ? 'You' : 'The placer';
    if (score >= PAR && offerer?.name === 'three-sevenths' && offerer.kind === 'built-in')
      return `${who} reached the bound`;
    const moves = state.squares.length;
    return `${who} lasted ${moves} ${moves === 1 ? 'move' : 'moves'}`;
  },
};
